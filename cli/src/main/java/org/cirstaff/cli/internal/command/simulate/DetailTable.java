package org.cirstaff.cli.internal.command.simulate;

import java.io.IOException;
import java.io.OutputStream;
import org.cirstaff.io.output.TableFormat;

/** A table about one simulated scenario. Making it checks its inputs; writing it does the work. */
interface DetailTable {
    void write(TableFormat format, OutputStream out) throws IOException;
}
