package org.cirstaff.bench;

import java.util.Arrays;
import java.util.Random;
import no.uib.cipr.matrix.BandLU;
import no.uib.cipr.matrix.BandMatrix;
import no.uib.cipr.matrix.DenseLU;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.Matrix;
import org.cirstaff.solver.Acceleration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** MTJ on the bundled OpenBLAS and on the Java fallback. */
@SuppressWarnings("NullAway.Init")
public class BlasBenchmark extends Timed {
    @Param({"ON", "OFF"})
    public Acceleration.Mode nativeBlas;

    /** The order of the dense matrices, and the half-bandwidth of the banded one. */
    @Param({"32"})
    public int size;

    private DenseMatrix dense;
    private DenseMatrix product;
    private BandMatrix banded;

    @Setup
    public void build() {
        Acceleration.setNativeBlas(nativeBlas);
        Random random = new Random(1);
        dense = new DenseMatrix(size, size);
        product = new DenseMatrix(size, size);
        banded = new BandMatrix(2 * size * size, size, 2 * size);
        Arrays.setAll(dense.getData(), i -> random.nextGaussian());
        for (int i = 0; i < banded.numRows(); i++) {
            for (int j = Math.max(0, i - size); j <= Math.min(banded.numRows() - 1, i + size); j++) {
                banded.set(i, j, i == j ? 2 * size : random.nextDouble());
            }
        }
    }

    @Benchmark
    public Matrix multiply() {
        return dense.mult(dense, product);
    }

    /** What one level of the exact queue costs. */
    @Benchmark
    public Matrix factorAndSolve() {
        return DenseLU.factorize(dense).solve(dense.copy());
    }

    @Benchmark
    public BandLU factorBanded() {
        return new BandLU(banded.numRows(), size, size).factor(banded.copy(), true);
    }
}
