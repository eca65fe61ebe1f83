package org.maxplus.tables.plan;

import java.util.Locale;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.MaxPlusVector;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Messages;

/**
 * The two lines, under the user's names. Machines count through A's and on through B's.
 *
 * @param nameA what the user calls line A, or empty
 */
record Shop(
        Labels products,
        String nameA,
        String nameB,
        Labels machinesA,
        Labels machinesB,
        MaxPlusMatrix a,
        MaxPlusMatrix b) {
    /** Whether the lines have names that say more than A and B. */
    boolean hasLineNames() {
        return !nameA.isEmpty()
                && !nameB.isEmpty()
                && !(letter(nameA).equals("A") && letter(nameB).equals("B"));
    }

    /** "A" for "a" and "Line A". */
    static String letter(String line) {
        return line.toUpperCase(Locale.ROOT).replaceFirst("^LINE[ _-]*(?=.)", "");
    }

    int machines() {
        return machinesA.size() + machinesB.size();
    }

    String lineOf(int machine) {
        return machine < machinesA.size() ? "A" : "B";
    }

    String machine(int machine) {
        return machine < machinesA.size() ? machinesA.get(machine) : machinesB.get(machine - machinesA.size());
    }

    /** A product as a sentence calls it. */
    String productPhrase(int product) {
        return products.given() ? Messages.label(products.get(product)) : "product " + products.get(product);
    }

    String machinePhrase(int machine) {
        boolean named = (machine < machinesA.size() ? machinesA : machinesB).given();
        return (named ? Messages.label(machine(machine)) : "machine " + machine(machine)) + " on line "
                + lineOf(machine);
    }

    /** For each machine its longest part, or ε if it has none. */
    MaxPlusVector longestParts() {
        MaxPlusVector zeros = MaxPlusVector.of(new long[products.size()]);
        return a.preMultiply(zeros).append(b.preMultiply(zeros));
    }

    /** When both halves of each product are done under the starts of all machines. */
    MaxPlusVector completions(MaxPlusVector starts) {
        return completionsA(starts).add(completionsB(starts));
    }

    /** When each product is complete on one line under the starts of all machines; ε if that line does not make it. */
    MaxPlusVector completionsA(MaxPlusVector starts) {
        return a.operate(starts.getSubVector(0, machinesA.size()));
    }

    MaxPlusVector completionsB(MaxPlusVector starts) {
        return b.operate(starts.getSubVector(machinesA.size(), machinesB.size()));
    }
}
