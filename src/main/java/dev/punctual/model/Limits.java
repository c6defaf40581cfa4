package dev.punctual.model;

/** The largest values that the model takes. Each is far above what real work needs. */
public final class Limits {
    public static final int MAX_REQUESTS = 50_000;
    public static final int MAX_SHIFTS = 50_000;
    public static final int MAX_HORIZON_DAYS = 366;
    public static final int MAX_SHIFT_DAYS = 31;
    public static final int MAX_WINDOWS = 100;
    public static final int MAX_PAUSES_PER_SHIFT = 8;
    public static final int MAX_LOAD_KINDS = 16;
    public static final int MAX_PRIORITY = 1000;
    public static final int MAX_SKILL_LEVEL = 1000;
    public static final int MAX_SCENARIOS = 1000;
    public static final int MAX_ADDRESS_LENGTH = 500;
    public static final int MAX_ATTRIBUTES = 30;
    public static final int MAX_ATTRIBUTE_LENGTH = 4000;

    /**
     * Limits the sum, over all scenarios, of the number of times of day times the square of the representative places.
     */
    public static final long MAX_SCENARIO_FACTORS = 10_000_000;

    public static final int MAX_REPRESENTATIVE_PLACES = 200;
    public static final int MAX_EXACT_REQUESTS = 200;
    public static final int MAX_SAMPLING_REQUESTS = 1000;
    public static final int MAX_THREADS = 256;
    public static final double MAX_SECONDS = 86_400;

    /** The largest weight, cost, load or cap. */
    public static final double MAX_AMOUNT = 1e9;

    private Limits() {}
}
