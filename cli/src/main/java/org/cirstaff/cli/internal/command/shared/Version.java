package org.cirstaff.cli.internal.command.shared;

import java.util.Objects;

/** The version in the jar's manifest. */
public final class Version {
    private Version() {}

    public static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
