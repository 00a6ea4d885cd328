package client

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	pb "github.com/loadstone-eng/loadstone/proto/loadstone/v1"
)

// isTooLarge reports whether a server refused a batch, or its answer, for its size.
func isTooLarge(err error) bool {
	if status.Code(err) != codes.ResourceExhausted {
		return false
	}
	if problems := Problems(err); len(problems) == 1 {
		return problems[0].GetField() == "batch" || problems[0].GetField() == "message"
	}
	return strings.Contains(status.Convert(err).Message(), "larger than max") // gRPC's own refusal has no details.
}

// answerOneByOne sends batches again one at a time, since a stream's refusal does not say which was too large. If it
// fails, it returns those that are still unanswered.
func (r *route) answerOneByOne(ctx context.Context, batches []*batch) ([]*batch, error) {
	for i, b := range batches {
		answers, err := r.askInParts(ctx, b.request)
		if err != nil {
			return batches[i:], err
		}
		r.answered.Add(1)
		b.answers <- answers
	}
	return nil, nil
}

// askInParts halves a batch until each part fits, or is one member that does not.
func (r *route) askInParts(ctx context.Context, request *pb.Batch) ([]*pb.BatchResult, error) {
	answer, err := r.ask(ctx, request)
	members := request.GetMembers()
	switch {
	case !isTooLarge(err) || len(members) == 0:
		return []*pb.BatchResult{answer}, err
	case len(members) == 1:
		answer, err = r.failAlone(ctx, request, err)
		return []*pb.BatchResult{answer}, err
	}
	first, second := halve(request, len(r.job.GetComponents()))
	firstAnswers, err := r.askInParts(ctx, first)
	if err != nil {
		return nil, err
	}
	secondAnswers, err := r.askInParts(ctx, second)
	return slices.Concat(firstAnswers, secondAnswers), err
}

// ask sends one batch on a stream of its own, and returns the answer.
func (r *route) ask(ctx context.Context, request *pb.Batch) (*pb.BatchResult, error) {
	l, err := r.open(ctx)
	if err != nil {
		return nil, err
	}
	defer l.cut(nil)
	go func() {
		if l.sendJob() && l.sendBatch(request) {
			_ = l.stream.CloseSend() // It never fails.
		}
	}()
	answer, err := l.receive(request)
	if err == nil {
		l.awaitEnd()
	}
	return answer, err
}

// failAlone builds the answer for a batch whose only member is too large. It sends a placeholder member to get an
// answer with the job's sets, names, notes and rules, and then puts the real member's problem in it.
func (r *route) failAlone(ctx context.Context, request *pb.Batch, refusal error) (*pb.BatchResult, error) {
	answer, err := r.ask(ctx, &pb.Batch{Id: request.GetId(), Members: []*pb.Member{{Id: "stand-in", Stations: 1}}})
	if err != nil {
		return nil, err
	}
	failed := &pb.MemberResult{Id: request.GetMembers()[0].GetId(), Problems: []*pb.Problem{{
		Reason: "LIMIT_EXCEEDED",
		Field:  "stations",
		Message: fmt.Sprintf(
			"this member is too large for the server even alone; split it, or raise the server's limit (%s)",
			status.Convert(refusal).Message()),
	}}}
	for _, set := range answer.AllSets() {
		set.Members = []*pb.MemberResult{failed}
	}
	return answer, nil
}

// halve splits a batch of several members, whose columns the packer has made sure are of the right length.
func halve(whole *pb.Batch, components int) (first, second *pb.Batch) {
	middle := len(whole.GetMembers()) / 2
	first = &pb.Batch{Id: whole.GetId(), Members: whole.Members[:middle]}
	second = &pb.Batch{Id: whole.GetId(), Members: whole.Members[middle:]}
	values := 0
	for _, member := range first.Members {
		values += int(member.GetStations()) * components
	}
	for _, column := range whole.GetEffects() {
		name, step := column.GetLoadCase(), column.GetStep()
		first.Effects = append(first.Effects, &pb.CaseEffects{
			LoadCase: name, Step: step, Values: column.Values[:values],
		})
		second.Effects = append(second.Effects, &pb.CaseEffects{
			LoadCase: name, Step: step, Values: column.Values[values:],
		})
	}
	return first, second
}
