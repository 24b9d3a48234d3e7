package org.cirstaff.cli.internal.command.shared;

import java.util.Objects;

/** The version in the jar's manifest. */
public final class ProgramVersion {
    private ProgramVersion() {}

    public static String number() {
        return Objects.requireNonNullElse(ProgramVersion.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
