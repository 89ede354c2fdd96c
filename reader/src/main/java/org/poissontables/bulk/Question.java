package org.poissontables.bulk;

/**
 * A question with two answers for each bin, worked a block at a time: load the counts, look them up, finish, write. A
 * subclass says only how to finish. The call's value is the background, which the caller has checked.
 */
public abstract sealed class Question permits Ends, Bars {
    final Lookup lookup;

    Question(Lookup lookup) {
        this.lookup = lookup;
    }

    /** Writes the bins in order, up to the first whose count has no answer. */
    public final void answer(Call call) {
        call.bin = run(call);
        if (call.next() < Block.FEW) {
            oneByOne(call);
        }
        for (int bins = 1; bins > 0 && call.bin < call.end; call.bin = run(call)) {
            bins = lookup.fill(call.block(), call.counts.load(call.bin, call.next(), call.block()));
            finish(call, bins);
            call.write(bins);
        }
    }

    private void oneByOne(Call call) {
        for (; call.bin < call.end; call.bin++) {
            double n = call.counts.one(call.bin);
            double b = call.each == null ? call.value : call.each[call.bin];
            if (!lookup.write(n, call.bin, call.low, call.high)) {
                return;
            }
            finishOne(call, n, b);
        }
    }

    /**
     * Answers straight from the head for as long as it holds the counts, and returns the first bin that is left. It may
     * decline them all. Its parameters are bare: starting a {@link Call} makes 16 bins take half as long again.
     */
    public abstract int run(int[] counts, int from, int to, double b, double[] low, double[] high);

    /** Does so for a call. */
    abstract int run(Call call);

    /** Turns the table's ends in the call's block into the answers. */
    abstract void finish(Call call, int bins);

    /** Turns the table's ends in the outputs, at the call's bin, into its answers. */
    abstract void finishOne(Call call, double count, double b);
}
