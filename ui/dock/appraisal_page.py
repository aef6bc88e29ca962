"""The Appraise tab."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..draft import Draft
from ..messages import Messages
from ..runner import Runner
from .form import Form


class AppraisalPage(Form):
    def __init__(
        self,
        draft: Draft,
        runner: Runner,
        messages: Messages,
        iface: Any,
        guarded: Callable[..., Callable[..., None]],
    ) -> None:
        super().__init__(draft)

    def shut_down(self) -> None:
        pass
