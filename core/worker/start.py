"""The child process's script. It ends as soon as its parent closes the pipe, or dies."""

import importlib.util
import json
import os
import queue
import sys
import threading
from pathlib import Path
from typing import Any


def main() -> None:
    # Whatever a library prints must not get among the messages.
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    greeting = json.loads(sys.stdin.buffer.readline())
    if greeting["python"] != list(sys.version_info[:2]):
        sys.exit("Python {}.{} != {}.{}".format(*sys.version_info[:2], *greeting["python"]))
    sys.path[:] = greeting["path"]

    # The plugin's folder may have any name. Under this one, it shares the command's kernel cache.
    source = Path(__file__).resolve().parents[2] / "__init__.py"
    spec: Any = importlib.util.spec_from_file_location("tollscape", source)
    sys.modules["tollscape"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["tollscape"])
    serve = importlib.import_module("tollscape.core.worker.server").serve

    # Not before the imports: on Windows, loading a DLL waits for a thread that reads a pipe.
    inbox: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    cancelled = threading.Event()

    def listen() -> None:
        for line in sys.stdin.buffer:
            inbox.put(line)
        cancelled.set()
        inbox.put(b"")
        threading.Event().wait(greeting["grace_seconds"])  # time to remove half-written files
        os._exit(0)

    serve(threading.Thread(target=listen, daemon=True).start, inbox.get, cancelled, replies)
    os._exit(0)


if __name__ == "__main__":
    main()
