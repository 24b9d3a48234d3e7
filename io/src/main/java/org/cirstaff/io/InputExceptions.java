package org.cirstaff.io;

import java.util.function.Supplier;
import org.cirstaff.io.internal.FileFault;

/** Makes the public exceptions, which the readers below this package do not know. */
final class InputExceptions {
    private InputExceptions() {}

    static <T> T from(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (FileFault fault) {
            throw of(fault);
        }
    }

    static InputException of(FileFault fault) {
        String message = String.valueOf(fault.getMessage());
        InputException exception = switch (fault.kind) {
            case INVALID -> new InputException(message, fault.file, fault.line, fault.column);
            case UNREADABLE -> new UnreadableFileException(message, fault.file, fault.line, fault.column);
            case AMBIGUOUS -> new AmbiguousInputException(message, fault.file, fault.line, fault.column);
        };
        exception.initCause(fault.getCause());
        exception.setStackTrace(fault.getStackTrace());
        return exception;
    }
}
