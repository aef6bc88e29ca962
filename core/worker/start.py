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
    for stream in (sys.stdout, sys.stderr):
        # The parent reads what is printed as UTF-8, and Windows would use its code page.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # On Windows, loading libgfortran (SciPy does so late) waits for a pending read of stdin.
    requests = os.fdopen(os.dup(0), "rb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    greeting = json.loads(requests.readline())
    if greeting["python"] != list(sys.version_info[:2]):
        sys.exit("Python {}.{} != {}.{}".format(*sys.version_info[:2], *greeting["python"]))
    sys.path[:] = greeting["path"]

    # The plugin's folder may have any name. Under this one, it shares the command's kernel cache.
    source = Path(__file__).resolve().parents[2] / "__init__.py"
    spec: Any = importlib.util.spec_from_file_location("tollscape", source)
    sys.modules["tollscape"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["tollscape"])
    serve = importlib.import_module("tollscape.core.worker.server").serve

    inbox: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    cancelled = threading.Event()

    def listen() -> None:
        for line in requests:
            inbox.put(line)
        cancelled.set()
        inbox.put(b"")
        threading.Event().wait(greeting["grace_seconds"])  # time to remove half-written files
        os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    serve(inbox.get, cancelled, replies)
    os._exit(0)


if __name__ == "__main__":
    main()
