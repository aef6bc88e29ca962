"""Fetches roads from an Overpass server, through QGIS's proxy and certificate settings."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable
from contextlib import ExitStack
from datetime import datetime
from io import SEEK_END
from pathlib import Path
from typing import IO, Any
from urllib.parse import urlencode

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsNetworkAccessManager,
    QgsNetworkRequestParameters,
    QgsRectangle,
    QgsSettings,
)
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ...core.base.errors import InputError
from ...core.io.osm.overpass import (
    DEFAULT_ADDRESS,
    MOST_BYTES,
    PAGE_BYTES,
    SERVER_SECONDS,
    USER_AGENT,
    Box,
    refusal,
    roads_query,
)
from ...core.io.saving.staging import staged
from .i18n import tr

ADDRESS_SETTING = "tollscape/overpass_address"
_POLL_MS, _OK = 100, 200
_PATIENCE_SECONDS = SERVER_SECONDS + 30  # a request may queue for 15 before it runs


def overpass_address() -> str:
    return QgsSettings().value(ADDRESS_SETTING, "", str) or DEFAULT_ADDRESS


def box_in_degrees(extent: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> Box:
    """Convert an extent to degrees; empty where it is no place on the globe."""
    if not crs.isValid():
        return 0, 0, 0, 0
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    transform = QgsCoordinateTransform(crs, degrees, QgsCoordinateTransformContext())
    try:
        extent = transform.transformBoundingBox(extent)
    except QgsCsException:
        return 0, 0, 0, 0
    return extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum()


def fetch_roads(address: str, box: Box, folder: Path, report: Callable[[str], None]) -> Path:
    """Save the answer as a new extract in `folder`. `report` may raise `Cancelled`."""
    query, url = roads_query(box), QUrl(address)
    if url.scheme() not in ("http", "https") or not url.host():
        message = tr('"{address}" is not a web address. Give one such as {example}.')
        raise InputError(message.format(address=address, example=DEFAULT_ADDRESS))
    loop = QEventLoop()  # first: without it, the timers of a Python thread cannot start
    request = QNetworkRequest(url)
    request.setRawHeader(b"Content-Type", b"application/x-www-form-urlencoded")
    request.setAttribute(QNetworkRequest.Attribute.CacheSaveControlAttribute, False)
    request.setAttribute(  # Qt 6's default; Qt 5 follows no redirect unasked
        QNetworkRequest.Attribute.RedirectPolicyAttribute,
        QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy,
    )
    name = f"openstreetmap-{datetime.now():%Y-%m-%d-%H%M%S}.osm"
    with staged(folder) as stage, (stage / name).open("w+b") as file:
        reply = _post_as_tollscape(request, urlencode({"data": query}).encode())
        try:
            _download(reply, loop, file, report)
            _check(reply, file, address)
        finally:
            reply.abort()
            reply.deleteLater()
        _state_bounds(file, box)
    return folder / name


def _post_as_tollscape(request: QNetworkRequest, form: bytes) -> Any:
    """Post through QGIS's manager, and replace the User-Agent that it puts on every request."""
    manager, thread = QgsNetworkAccessManager.instance(), threading.get_ident()

    def rename(outgoing: QNetworkRequest) -> str:
        if threading.get_ident() == thread:  # a preprocessor sees other threads' requests too
            outgoing.setRawHeader(b"User-Agent", USER_AGENT.encode())
        return ""  # some versions' bindings want a text

    def rename_ours(_parameters: QgsNetworkRequestParameters) -> None:
        rename(request)

    with ExitStack() as undo:
        if Qgis.QGIS_VERSION_INT >= 34000:
            preprocessor = manager.setRequestPreprocessor(rename)
            undo.callback(manager.removeRequestPreprocessor, preprocessor)
        else:
            # Here a preprocessor can kill QGIS. But these versions write their header into our
            # own object, not into a copy, and signal before they send it.
            signal = manager.requestAboutToBeCreated[QgsNetworkRequestParameters]
            signal.connect(rename_ours, Qt.ConnectionType.DirectConnection)
            # By the slot: disconnecting by a handle can make PyQt drop other plugins' slots.
            undo.callback(signal.disconnect, rename_ours)
        return manager.post(request, form)


def _download(reply: Any, loop: QEventLoop, file: IO[bytes], report: Callable[[str], None]) -> None:
    # QGIS gives up after a minute of silence, but the server may rightly think for three.
    for timer in reply.findChildren(QTimer, "timeoutTimer"):
        timer.setInterval(1000 * _PATIENCE_SECONDS)
    timer, last_heard = QTimer(), time.monotonic()
    timer.timeout.connect(loop.quit)
    timer.start(_POLL_MS)
    while True:
        is_finished = reply.isFinished()
        if file.write(bytes(reply.readAll())):
            last_heard = time.monotonic()
        if file.tell() > MOST_BYTES:
            message = tr("The answer is over {most:,.0f} MB. Fetch a smaller area.")
            raise InputError(message.format(most=MOST_BYTES / 1e6))
        if is_finished or time.monotonic() - last_heard > _PATIENCE_SECONDS:
            return
        report(tr("Fetching the roads: {size:,.0f} MB").format(size=file.tell() / 1e6))
        loop.exec()


def _check(reply: Any, file: IO[bytes], address: str) -> None:
    status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
    file.seek(0)
    start = file.read(PAGE_BYTES)
    if status and status != _OK:
        raise refusal(status, start)
    if reply.error() != QNetworkReply.NetworkError.NoError or not reply.isFinished():
        message = tr(
            "{address} gave no whole answer ({reason}). Check the address, and the proxy in "
            "Settings > Options > Network."
        )
        raise InputError(message.format(address=address, reason=reply.errorString()))
    if b"<osm" not in start:
        raise refusal(_OK, start)


def _state_bounds(file: IO[bytes], box: Box) -> None:
    """Add the bounds. The import finds the edge by them, and not every server writes them."""
    start = max(file.seek(0, SEEK_END) - PAGE_BYTES, 0)
    file.seek(start)
    if (end := file.read().rfind(b"</osm>")) >= 0:
        file.seek(start + end)
        bounds = '<bounds minlon="{:.7f}" minlat="{:.7f}" maxlon="{:.7f}" maxlat="{:.7f}"/>'
        file.write(f"{bounds.format(*box)}\n</osm>\n".encode())
        file.truncate()
