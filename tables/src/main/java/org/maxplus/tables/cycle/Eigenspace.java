package org.maxplus.tables.cycle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.CycleTimes;
import org.maxplus.core.Monitor;
import org.maxplus.tables.Monitors;

/**
 * An eigenvalue, with what has been computed of its eigenvectors. All are in the task's units.
 *
 * @param dimension how many independent eigenvectors it has
 * @param vector the one with the fewest ε; null if it was left out
 * @param basis the independent ones; null if they were left out
 */
public record Eigenspace(
        BigFraction value,
        int dimension,
        @Nullable List<Optional<BigFraction>> vector,
        @Nullable List<List<Optional<BigFraction>>> basis) {

    /** Ascending. The limit goes first to one vector for each eigenvalue, from the greatest down, and then to the bases. */
    static List<Eigenspace> all(CycleTimes times, int mostVectors, Monitor monitor) {
        Monitor quiet = Monitors.cancellationOnly(monitor);
        int count = times.eigenvalues().size();
        int spare = Math.max(0, mostVectors - count);
        List<Eigenspace> spaces = new ArrayList<>();
        for (int k = count - 1; k >= 0; k--) {
            Monitors.pass(monitor, "finding the eigenvectors", spaces.size(), count);
            List<List<Optional<BigFraction>>> basis = times.eigenbasis(k, quiet);
            List<Optional<BigFraction>> vector = spaces.size() < mostVectors ? times.eigenvector(k, quiet) : null;
            boolean whole = vector != null && basis.size() - 1 <= spare;
            spare -= whole ? basis.size() - 1 : 0;
            spaces.add(new Eigenspace(
                    times.eigenvalues().get(k),
                    basis.size(),
                    vector,
                    vector == null || !whole ? null : basis.size() == 1 ? List.of(vector) : List.copyOf(basis)));
        }
        Collections.reverse(spaces);
        return spaces;
    }

    /** The basis, or else as much as there is. */
    List<List<Optional<BigFraction>>> listed() {
        return basis != null ? basis : vector != null ? List.of(vector) : List.of();
    }
}
