package org.cirstaff.solver.internal.kernel;

import static org.cirstaff.solver.internal.kernel.GridLines.LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vectors that all kernels use: the processor's widest, up to the padding of a row. */
final class VectorWidth {
    static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > LANES ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    static final int STEP = SPECIES.length();

    private VectorWidth() {}
}
