package org.maxplus.core.internal.cone;

/** The system left ⊗ x ≤ right ⊗ x, or the equation. */
public record Constraints(Coefficients left, Coefficients right, boolean equation) {
    int rows() {
        return left.rows();
    }

    int columns() {
        return left.columns();
    }

    /** An equation is this inequality and that of the other direction, which is 1. */
    int directions() {
        return equation ? 2 : 1;
    }

    Coefficients lesser(int direction) {
        return direction == 0 ? left : right;
    }

    Coefficients greater(int direction) {
        return direction == 0 ? right : left;
    }
}
