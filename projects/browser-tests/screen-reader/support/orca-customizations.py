"""Orca loads this from its preferences folder. It leaves the wording of speech alone."""

from gi.repository import GLib
from orca import event_manager, orca_state, settings

settings.enableKeyEcho = False
settings.enableSound = False
settings.sayAllOnLoad = False


def report_queues():
    live_regions = getattr(orca_state.activeScript, "liveRegionManager", None)
    messages = len(live_regions.msg_queue) if live_regions else 0
    print("queued", messages + event_manager.getManager()._eventQueue.qsize(), flush=True)
    return GLib.SOURCE_CONTINUE


GLib.timeout_add(50, report_queues)
