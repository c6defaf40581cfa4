package dev.punctual.search.pool;

/** A route that any shift of one kind could drive, with its cost. It is a column of the set-partitioning model. */
@SuppressWarnings("ArrayRecordComponent")
// Columns are told apart by their keys, and not by the contents of their arrays.
public record Column(int kind, int[] visits, double cost) {
    /** A hash that is the same for every order of the same visits on the same kind of shift. */
    public long key() {
        long key = mix(-1L - kind);
        for (int request : visits) {
            key += mix(request + 1L);
        }
        return key;
    }

    private static long mix(long value) {
        long mixed = value * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return mixed ^ mixed >>> 31;
    }

    public boolean serves(int request) {
        for (int visit : visits) {
            if (visit == request) {
                return true;
            }
        }
        return false;
    }
}
