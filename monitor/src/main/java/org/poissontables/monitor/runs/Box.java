package org.poissontables.monitor.runs;

/** A rectangle of bins, from its first to its last row and column. Flow bins are counted like any others. */
record Box(int top, int bottom, int left, int right) {
    int first(int axis) {
        return axis == 0 ? top : left;
    }

    int last(int axis) {
        return axis == 0 ? bottom : right;
    }

    int length(int axis) {
        return last(axis) - first(axis) + 1;
    }

    int area() {
        return length(0) * length(1);
    }

    /** Returns this box with other ends on one axis, given in either order. */
    Box with(int axis, int one, int other) {
        int first = Math.min(one, other);
        int last = Math.max(one, other);
        return axis == 0 ? new Box(first, last, left, right) : new Box(top, bottom, first, last);
    }

    boolean holds(Box box) {
        return top <= box.top && box.bottom <= bottom && left <= box.left && box.right <= right;
    }

    /** Returns the least box that holds both. */
    Box around(Box box) {
        return new Box(
                Math.min(top, box.top),
                Math.max(bottom, box.bottom),
                Math.min(left, box.left),
                Math.max(right, box.right));
    }
}
