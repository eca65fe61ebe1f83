package org.maxplus.benchmarks.cold;

import java.util.Locale;
import org.maxplus.core.AlternatingMethod;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.Solution;

/** The first solve of a new Java process, with its class loading and compiling. It prints what baseline.c prints. */
public final class ColdSolve {
    private ColdSolve() {}

    /** The arguments are the family, the size and the seed. */
    public static void main(String[] args) {
        int size = Integer.parseInt(args[1]);
        long[][][] sides = Family.valueOf(args[0]).draw(size, size, Long.parseLong(args[2]));
        MaxPlusMatrix a = MaxPlusMatrix.of(sides[0]);
        MaxPlusMatrix b = MaxPlusMatrix.of(sides[1]);
        long began = System.nanoTime();
        Solution solution = new AlternatingMethod().solve(a, b);
        double millis = (System.nanoTime() - began) / 1e6;
        String status = solution.status().name().toLowerCase(Locale.ROOT).replace('_', '-');
        System.out.println(status + " " + solution.iterations() + " " + millis);
    }
}
