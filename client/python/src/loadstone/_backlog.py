"""The batches of a job that have no answer yet."""

import threading
from collections import deque
from collections.abc import Iterator

from loadstone import pb

# How far a job runs ahead of its caller, in batches: enough to keep a server's cores busy.
_WINDOW = 8


class Backlog:
    """Draws requests on a thread of its own, and keeps each for resending until it is answered."""

    def __init__(self, requests: Iterator[pb.StreamEnvelopeRequest]) -> None:
        self.answered = 0
        self.error: BaseException | None = None
        """What the source raised. The batches before it are still answered."""
        self._waiting: deque[pb.StreamEnvelopeRequest] = deque()
        self._changed = threading.Condition()
        self._drained = False
        self._closed = False
        self._readers = 0
        threading.Thread(target=self._fill, args=[requests], daemon=True).start()

    def _fill(self, requests: Iterator[pb.StreamEnvelopeRequest]) -> None:
        try:
            for request in requests:
                with self._changed:
                    self._waiting.append(request)
                    self._changed.notify_all()
                    self._changed.wait_for(lambda: len(self._waiting) < _WINDOW or self._closed)
                    if self._closed:
                        return
        except BaseException as error:
            self.error = error
        with self._changed:
            self._drained = True
            self._changed.notify_all()

    def read(self) -> Iterator[pb.StreamEnvelopeRequest]:
        """Yields every request from the oldest with no answer. It ends the reader before it."""
        with self._changed:
            self._readers += 1
            self._changed.notify_all()
            return self._read(self._readers, self.answered)

    def _read(self, reader: int, position: int) -> Iterator[pb.StreamEnvelopeRequest]:
        while request := self._await(reader, position):
            yield request
            position += 1

    def _await(self, reader: int, position: int) -> pb.StreamEnvelopeRequest | None:
        with self._changed:
            while reader == self._readers and not self._closed and position >= self.answered:
                if position < self.answered + len(self._waiting):
                    return self._waiting[position - self.answered]
                if self._drained:
                    break
                self._changed.wait()
        return None

    def waiting(self) -> list[pb.Batch]:
        with self._changed:
            return [request.batch for request in self._waiting]

    def settle(self, result: pb.BatchResult) -> bool:
        """Lets go of the oldest batch if the result is its answer, and says whether it is."""
        with self._changed:
            if not self._waiting or self._waiting[0].batch.id != result.id:
                return False
            self._waiting.popleft()
            self.answered += 1
            self._changed.notify_all()
            return True

    def is_done(self) -> bool:
        with self._changed:
            return self._drained and not self._waiting

    def close(self) -> None:
        """Stops the source at its next batch."""
        with self._changed:
            self._closed = True
            self._changed.notify_all()
