# Orca loads this file as it starts. It makes Orca write to descriptor 3, a JSON line at a time, in place of speaking.
import json
import os

from gi.repository import GLib
from orca import event_manager, speech

log = os.fdopen(3, "w", buffering=1)
manager = event_manager.getManager()
enqueue = manager._enqueue
has_had_event = False


def write(**entry):
    print(json.dumps(entry), file=log)


def note_event(event):
    global has_had_event
    has_had_event = True
    return enqueue(event)


def report_rest():
    global has_had_event
    write(rests=manager._eventQueue.empty() and not has_had_event)
    has_had_event = False
    return True


speech._initSpeechServer = lambda *_: None
speech._speak = speech.speakCharacter = lambda text, *_, **__: write(said=text)
speech.stop = lambda: write(stops=True)
manager._enqueue = note_event
GLib.timeout_add(50, report_rest)
