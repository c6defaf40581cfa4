package dev.punctual.bench.road;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Random;

/** Types addresses as people do. It shares no code with the geocoder, so that it cannot share its blind spots. */
final class Typist {
    private final Random random;
    private final double shareWithASlip;

    Typist(long seed, double shareWithASlip) {
        random = new Random(seed);
        this.shareWithASlip = shareWithASlip;
    }

    String type(TaggedAddress address) {
        int given = address.town().isEmpty() || address.postcode().isEmpty() ? 0 : random.nextInt(4);
        String town = given == 1 ? "" : address.town();
        String postcode = given == 2 ? "" : address.postcode();
        String street = address.street()
                .replace("strasse", pick("strasse", "straße", "str.", "str", " Strasse", "-Str."))
                .replace("Strasse", pick("Strasse", "Straße", "Str."))
                .replace("platz", pick("platz", "pl."))
                .replace("St. ", pick("St. ", "St.", "Sankt "))
                .replace("-", pick("-", " "));
        int accents = random.nextInt(3);
        street = accents(street, accents);
        town = accents(town, accents);
        if (random.nextDouble() < shareWithASlip) {
            if (!town.isEmpty() && random.nextInt(4) == 0) {
                town = slip(town);
            } else {
                street = slip(street);
            }
        }
        String number = address.number().replaceFirst("(?<=\\d)(?=[a-zA-Z])", pick("", " "));
        String house = random.nextInt(8) == 0
                ? number + " " + street
                : street + (street.endsWith(".") ? pick("", " ") : " ") + number;
        postcode = postcode.isEmpty() ? "" : pick("", "", "", "FL-", "LI-") + postcode;
        String area = (random.nextInt(8) == 0 ? town + " " + postcode : postcode + " " + town).strip();
        String comma = pick(", ", ", ", " ", "\n");
        String text = area.isEmpty() ? house : random.nextInt(10) == 0 ? area + comma + house : house + comma + area;
        text += random.nextInt(10) == 0 ? comma + "Liechtenstein" : "";
        return pick(text, text, text.toLowerCase(Locale.ROOT), text.toUpperCase(Locale.ROOT));
    }

    private static String accents(String text, int habit) {
        if (habit == 0) {
            return text;
        }
        String apart = Normalizer.normalize(text, Normalizer.Form.NFD);
        return (habit == 1 ? apart.replace('\u0308', 'e') : apart).replaceAll("\\p{M}", "");
    }

    /** Adds, drops, replaces or swaps a character anywhere, the first included. */
    private String slip(String text) {
        StringBuilder typed = new StringBuilder(text);
        int at = random.nextInt(text.length());
        char letter = (char) ('a' + random.nextInt(26));
        switch (random.nextInt(4)) {
            case 0 -> typed.insert(at, letter);
            case 1 -> typed.deleteCharAt(at);
            case 2 -> typed.setCharAt(at, letter);
            default -> typed.deleteCharAt(at).insert(at == 0 ? 1 : at - 1, text.charAt(at));
        }
        return typed.toString();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
