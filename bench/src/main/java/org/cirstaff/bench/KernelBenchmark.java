package org.cirstaff.bench;

import java.util.Arrays;
import java.util.Objects;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import org.cirstaff.solver.internal.DensityDomain;
import org.cirstaff.solver.internal.kernel.KernelChoice;
import org.cirstaff.solver.internal.kernel.Kernels;
import org.cirstaff.solver.internal.multigrid.FivePointOperator;
import org.cirstaff.solver.internal.multigrid.GridField;
import org.cirstaff.solver.internal.multigrid.SparseOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The hot kernels on one grid, beside MTJ's sparse product and a bare stream through arrays of the same size. */
@SuppressWarnings("NullAway.Init")
public class KernelBenchmark extends Timed {
    /** Cells in y; there are twice as many in x. */
    @Param({"48", "128"})
    public int cells;

    private final Kernels vector = Objects.requireNonNull(KernelChoice.vector(), KernelChoice.vectorDetail());
    private FivePointOperator operator;
    private GridField mass;
    private GridField source;
    private GridField out;
    private CompRowMatrix matrix;
    private DenseVector flatMass;
    private DenseVector flatOut;

    @Setup
    public void build() {
        DensityDomain domain = new DensityDomain(1, 0, 0.5, 2, 1e-6);
        operator = new FivePointOperator(domain.xAxis(cells), domain.yAxis(cells));
        vector.factor(operator.x.rates(), operator.odd);
        mass = operator.newField();
        source = operator.newField();
        out = operator.newField();
        for (int node = 0; node < operator.nodes(); node++) {
            mass.set(node / cells, node % cells, 1);
            source.set(node / cells, node % cells, 1);
        }
        matrix = SparseOperator.of(operator.x, operator.y);
        flatMass = new DenseVector(operator.nodes());
        Arrays.fill(flatMass.getData(), 1);
        flatOut = new DenseVector(operator.nodes());
    }

    @Benchmark
    public void stencilVector() {
        operator.residual(vector, mass, out);
    }

    @Benchmark
    public void stencilPlain() {
        operator.residual(KernelChoice.PLAIN, mass, out);
    }

    @Benchmark
    public void stencilMtj() {
        matrix.mult(flatMass, flatOut);
    }

    /** One colour: eight doubles move for each of its nodes. */
    @Benchmark
    public void relaxVector() {
        vector.relax(operator.odd, source.odd, mass.even, out.odd);
    }

    @Benchmark
    public void relaxPlain() {
        KernelChoice.PLAIN.relax(operator.odd, source.odd, mass.even, out.odd);
    }

    /** The cache's limit: two triads over the six arrays that a relaxation touches, six doubles a node of one colour. */
    @Benchmark
    public void stream() {
        vector.combine(1, source.odd, 2, mass.even, out.odd);
        vector.combine(1, operator.odd.lower, 2, operator.odd.upper, out.even);
    }
}
