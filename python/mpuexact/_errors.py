"""An exception for each exit code of mpu, and the warning that carries its remarks."""

from __future__ import annotations

import inspect
import signal
import warnings
from typing import Any, Mapping

from ._values import Value, optional_value


class MpuError(Exception):
    """The base of every failure. Its text is the message of mpu."""

    exit_code: int | None = None


class RefutedError(MpuError):
    """A well-formed model is not a symmetric MPU. The attributes are None where mpu does not give them.

    `details` is the whole refusal, as JSON.
    """

    exit_code = 1

    def __init__(self, message: str, details: Mapping[str, Any] | None = None) -> None:
        super().__init__(message)
        details = details or {}
        self.details: Mapping[str, Any] = details
        self.reason: str | None = details.get("reason") or details.get("fault")
        self.ring_length: int | None = details.get("ringLength")
        self.scale_squared: Value | None = optional_value(details.get("scaleSquared"))
        self.phase_per_site: Value | None = optional_value(details.get("phasePerSite"))


class InputError(MpuError, ValueError):
    """The input is malformed, or the request makes no sense."""

    exit_code = 2


class LimitError(MpuError):
    """A size limit was reached, or something could not be constructed. Nothing was decided."""

    exit_code = 3


class InternalError(MpuError):
    """A defect in mpu."""

    exit_code = 70


class StoppedError(MpuError):
    """Something else ended mpu with a signal. Ctrl-C in Python raises KeyboardInterrupt, as ever."""

    exit_code = 130


class MpuWarning(UserWarning):
    """Something was assumed, changed or left out on the way to an answer."""


def failure(code: int, message: str, details: Mapping[str, Any]) -> MpuError:
    """The exception for an exit code, given the message of mpu and its last line of JSON."""
    if code == RefutedError.exit_code:
        return RefutedError(message, details)

    for kind in InputError, LimitError:
        if code == kind.exit_code:
            return kind(message)

    # mpu reports a signal n that it caught as 128 + n, and Python one that it did not as -n.
    number = -code if code < 0 else code - 128
    for name in "SIGINT", "SIGTERM", "SIGHUP", "SIGKILL":
        if number == getattr(signal, name, None):
            return StoppedError(message or f"mpu was ended by {name}")
    return InternalError(message or f"mpu ended with code {code}")


def warn(message: str) -> None:
    """Warns at the line that called this package."""
    level = 1
    frame = inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level += 1
        frame = frame.f_back
    warnings.warn(message, MpuWarning, stacklevel=level)
