package dev.punctual.search;

public final class Tune {
    private Tune() {}

    public static double get(String name, double value) {
        return Double.parseDouble(System.getProperty("t." + name, "" + value));
    }
}
