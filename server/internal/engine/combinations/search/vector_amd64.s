//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// The interpreter of the machine in vector.go.
//
//	Y0, Y1   greatest values      Y4, Y5   their tags
//	Y2, Y3   least values         Y6, Y7   their tags
//	Y12      the weight           Y13      the instruction's tag
//	Y14      zero                 Y15      set where an effect is out of range
//
//	DI  the vectorState           SI  the instruction
//	R8  the registers             R9  the effects in hand
//	DX  the effects' offset       R10 the tags' offset
//	BX  the source                AX  the operation
//	R11 the table of operations

#define LT $0x11
#define GT $0x1e
#define EQ $0x00
#define NOT_LE $0x16

// A register is four pairs of vectors, in the accumulator's order.
#define TAGS 128

#define DISPATCH \
	MOVQ instruction_op(SI), AX; \
	MOVQ (R11)(AX*8), AX; \
	JMP  AX

#define NEXT \
	ADDQ $instruction__size, SI; \
	DISPATCH

#define OPERANDS \
	MOVQ         instruction_source(SI), BX; \
	VBROADCASTSD instruction_weight(SI), Y12; \
	VPBROADCASTQ instruction_tag(SI), Y13

#define SET_BOTH(first, second) \
	VMOVAPD first, Y0; \
	VMOVAPD second, Y1; \
	VMOVAPD first, Y2; \
	VMOVAPD second, Y3; \
	VMOVDQA Y13, Y4; \
	VMOVDQA Y13, Y5; \
	VMOVDQA Y13, Y6; \
	VMOVDQA Y13, Y7

#define COLUMN \
	VMULPD (R9)(BX*1), Y12, Y8; \
	VMULPD 32(R9)(BX*1), Y12, Y9

#define SET(at, value, tag) \
	VMULPD at(R8)(BX*1), Y12, value; \
	VPADDQ (TAGS+at)(R8)(BX*1), Y13, tag

// An edge of a sum has a tag of its own only if it leads to a column.
#define ADD(at, value, tag) \
	VMULPD at(R8)(BX*1), Y12, Y8; \
	VADDPD Y8, value, value; \
	VPADDQ (TAGS+at)(R8)(BX*1), tag, tag

#define TAKE(better, BEST, rival, rivalTag, value, tag) \
	VCMPPD    better, value, rival, Y10; \
	BEST      rival, value, value; \
	VBLENDVPD Y10, rivalTag, tag, tag

#define PICK(better, BEST, at, value, tag) \
	SET(at, Y8, Y9); \
	TAKE(better, BEST, Y8, Y9, value, tag)

#define PICK_FEWER(better, BEST, at, value, tag) \
	SET(at, Y8, Y9); \
	VCMPPD    EQ, value, Y8, Y10; \
	VPCMPGTQ  Y9, tag, Y11; \
	VPAND     Y10, Y11, Y11; \
	VCMPPD    better, value, Y8, Y10; \
	VPOR      Y11, Y10, Y10; \
	BEST      Y8, value, value; \
	VBLENDVPD Y10, Y9, tag, tag

#define ADD_IF(helps, effect, scaled, value, tag) \
	VCMPPD helps, Y14, effect, Y10; \
	VANDPD Y10, scaled, Y11; \
	VADDPD Y11, value, value; \
	VPAND  Y10, Y13, Y10; \
	VPADDQ Y10, tag, tag

#define ADD_IF_HELPS(at, greatest, greatestTag, least, leastTag) \
	VMOVUPD at(R9)(BX*1), Y8; \
	VMULPD  Y8, Y12, Y9; \
	ADD_IF(GT, Y8, Y9, greatest, greatestTag); \
	ADD_IF(LT, Y8, Y9, least, leastTag)

// Each operation is a routine of its own, which ends by jumping to the next one's.
// They all run in runVector's place on the stack, and the last returns for it.
DATA operations<>+(const_opSet*8)(SB)/8, $set<>(SB)
DATA operations<>+(const_opAdd*8)(SB)/8, $add<>(SB)
DATA operations<>+(const_opPick*8)(SB)/8, $pick<>(SB)
DATA operations<>+(const_opStore*8)(SB)/8, $store<>(SB)
DATA operations<>+(const_opPickFewer*8)(SB)/8, $pickFewer<>(SB)
DATA operations<>+(const_opSetColumn*8)(SB)/8, $setColumn<>(SB)
DATA operations<>+(const_opAddColumn*8)(SB)/8, $addColumn<>(SB)
DATA operations<>+(const_opPickColumn*8)(SB)/8, $pickColumn<>(SB)
DATA operations<>+(const_opAddColumnIfHelps*8)(SB)/8, $addColumnIfHelps<>(SB)
DATA operations<>+(const_opSetNothing*8)(SB)/8, $setNothing<>(SB)
DATA operations<>+(const_opEnd*8)(SB)/8, $end<>(SB)
GLOBL operations<>(SB), RODATA, $(const_opEnd*8+8)

// func runVector(v *vectorState)
TEXT ·runVector(SB), NOSPLIT|NOFRAME, $0-8
	MOVQ   v+0(FP), DI
	MOVQ   vectorState_registers(DI), R8
	MOVQ   vectorState_inHand(DI), R9
	MOVQ   vectorState_from(DI), DX
	XORQ   R10, R10
	LEAQ   operations<>(SB), R11
	VXORPD Y14, Y14, Y14
	VXORPD Y15, Y15, Y15
	JMP    takeEffects<>(SB)

// takeEffects checks the next effects of every column, copies them, and starts the program on the copies.
TEXT takeEffects<>(SB), NOSPLIT|NOFRAME, $0
	VBROADCASTSD ·vectorLimit(SB), Y12
	VPCMPEQQ     Y13, Y13, Y13
	VPSRLQ       $1, Y13, Y13                    // every bit but the sign
	MOVQ         vectorState_columns(DI), SI
	MOVQ         (vectorState_columns+8)(DI), CX
	MOVQ         R9, AX

take:
	MOVQ       (SI), BX
	VMOVUPD    (BX)(DX*1), Y8
	VMOVUPD    32(BX)(DX*1), Y9
	VMOVUPD    Y8, (AX)
	VMOVUPD    Y9, 32(AX)
	VANDPD     Y13, Y8, Y8
	VANDPD     Y13, Y9, Y9
	VCMPPD     NOT_LE, Y12, Y8, Y8
	VCMPPD     NOT_LE, Y12, Y9, Y9
	VORPD      Y8, Y9, Y8
	VORPD      Y8, Y15, Y15
	PREFETCHT0 64(BX)(DX*1)
	ADDQ       $24, SI
	ADDQ       $(const_lanes*8), AX
	DECQ       CX
	JNZ        take

	MOVQ vectorState_code(DI), SI
	DISPATCH

TEXT set<>(SB), NOSPLIT|NOFRAME, $0
	OPERANDS
	SET(0, Y0, Y4)
	SET(32, Y1, Y5)
	SET(64, Y2, Y6)
	SET(96, Y3, Y7)
	NEXT

TEXT add<>(SB), NOSPLIT|NOFRAME, $0
	OPERANDS
	ADD(0, Y0, Y4)
	ADD(32, Y1, Y5)
	ADD(64, Y2, Y6)
	ADD(96, Y3, Y7)
	NEXT

TEXT pick<>(SB), NOSPLIT|NOFRAME, $0
	OPERANDS
	PICK(GT, VMAXPD, 0, Y0, Y4)
	PICK(GT, VMAXPD, 32, Y1, Y5)
	PICK(LT, VMINPD, 64, Y2, Y6)
	PICK(LT, VMINPD, 96, Y3, Y7)
	NEXT

TEXT pickFewer<>(SB), NOSPLIT|NOFRAME, $0
	OPERANDS
	PICK_FEWER(GT, VMAXPD, 0, Y0, Y4)
	PICK_FEWER(GT, VMAXPD, 32, Y1, Y5)
	PICK_FEWER(LT, VMINPD, 64, Y2, Y6)
	PICK_FEWER(LT, VMINPD, 96, Y3, Y7)
	NEXT

TEXT store<>(SB), NOSPLIT|NOFRAME, $0
	MOVQ    instruction_source(SI), BX
	VMOVUPD Y0, (R8)(BX*1)
	VMOVUPD Y1, 32(R8)(BX*1)
	VMOVUPD Y2, 64(R8)(BX*1)
	VMOVUPD Y3, 96(R8)(BX*1)
	VMOVDQU Y4, TAGS(R8)(BX*1)
	VMOVDQU Y5, (TAGS+32)(R8)(BX*1)
	VMOVDQU Y6, (TAGS+64)(R8)(BX*1)
	VMOVDQU Y7, (TAGS+96)(R8)(BX*1)
	NEXT

TEXT setColumn<>(SB), NOSPLIT|NOFRAME, $0
	OPERANDS
	COLUMN
	SET_BOTH(Y8, Y9)
	NEXT

TEXT setNothing<>(SB), NOSPLIT|NOFRAME, $0
	VPBROADCASTQ instruction_tag(SI), Y13
	SET_BOTH(Y14, Y14)
	NEXT

TEXT addColumn<>(SB), NOSPLIT|NOFRAME, $0
	OPERANDS
	COLUMN
	VADDPD Y8, Y0, Y0
	VADDPD Y9, Y1, Y1
	VADDPD Y8, Y2, Y2
	VADDPD Y9, Y3, Y3
	VPADDQ Y13, Y4, Y4
	VPADDQ Y13, Y5, Y5
	VPADDQ Y13, Y6, Y6
	VPADDQ Y13, Y7, Y7
	NEXT

TEXT pickColumn<>(SB), NOSPLIT|NOFRAME, $0
	OPERANDS
	COLUMN
	TAKE(GT, VMAXPD, Y8, Y13, Y0, Y4)
	TAKE(GT, VMAXPD, Y9, Y13, Y1, Y5)
	TAKE(LT, VMINPD, Y8, Y13, Y2, Y6)
	TAKE(LT, VMINPD, Y9, Y13, Y3, Y7)
	NEXT

TEXT addColumnIfHelps<>(SB), NOSPLIT|NOFRAME, $0
	OPERANDS
	ADD_IF_HELPS(0, Y0, Y4, Y2, Y6)
	ADD_IF_HELPS(32, Y1, Y5, Y3, Y7)
	NEXT

// Adding zero turns -0 into 0.
TEXT end<>(SB), NOSPLIT|NOFRAME, $0
	VADDPD  Y14, Y0, Y0
	VADDPD  Y14, Y1, Y1
	VADDPD  Y14, Y2, Y2
	VADDPD  Y14, Y3, Y3
	MOVQ    vectorState_greatest(DI), BX
	VMOVUPD Y0, (BX)(DX*1)
	VMOVUPD Y1, 32(BX)(DX*1)
	MOVQ    vectorState_least(DI), BX
	VMOVUPD Y2, (BX)(DX*1)
	VMOVUPD Y3, 32(BX)(DX*1)
	MOVQ    vectorState_greatestTags(DI), BX
	VMOVDQU Y4, (BX)(R10*1)
	VMOVDQU Y5, 32(BX)(R10*1)
	MOVQ    vectorState_leastTags(DI), BX
	VMOVDQU Y6, (BX)(R10*1)
	VMOVDQU Y7, 32(BX)(R10*1)
	ADDQ    $(const_lanes*8), R10
	ADDQ    $(const_lanes*8), DX
	CMPQ    DX, vectorState_to(DI)
	JCC     done
	JMP     takeEffects<>(SB)

done:
	VPTEST Y15, Y15
	SETEQ  vectorState_inRange(DI)
	VZEROUPPER
	RET
