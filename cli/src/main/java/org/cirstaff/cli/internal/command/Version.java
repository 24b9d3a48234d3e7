package org.cirstaff.cli.internal.command;

import java.util.Objects;

/** The version in the jar's manifest. */
final class Version {
    private Version() {}

    static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
