package dev.punctual.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.punctual.annotation.PublicApi;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Parses JSON text into a tree and writes trees as text. Parsing is strict, and limits the size and the depth. */
@PublicApi
public final class Json {
    private static final int MAX_DEPTH = 32;

    /** Tokens are limited as well as bytes, because a tree takes far more memory than its text. */
    private static final long MAX_TOKENS = 12_000_000;

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // The parser accepts NaN so that the field's reader can refuse it, together with the other faults.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxTokenCount(MAX_TOKENS)
                    .maxNameLength(1000)
                    .build())
            .build());

    private static final ObjectWriter INDENTED =
            MAPPER.writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator("")
                            .withObjectEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                    .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));

    private Json() {}

    /** Reads one JSON value in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
    public static JsonNode parse(byte[] bytes) {
        ProblemFiles.checkSize(bytes.length);
        if (bytes.length > MAX_TOKENS) {
            checkTokens(bytes);
        }
        try (JsonParser parser = MAPPER.createParser(bytes)) {
            return parse(parser);
        } catch (IOException undecodable) {
            throw new InvalidInputException("", "is not JSON text; save it as UTF-8");
        }
    }

    /** Checks the token limit without building a tree, because a tree of that size could already fill a small heap. */
    private static void checkTokens(byte[] bytes) {
        try (JsonParser parser = MAPPER.createParser(bytes)) {
            parser.nextToken();
            parser.skipChildren();
        } catch (StreamConstraintsException tooMuch) {
            throw new InvalidInputException("", "is too large: " + cause(tooMuch));
        } catch (IOException malformed) {
            // Building the tree meets the same fault, and can say where it is.
        }
    }

    private static JsonNode parse(JsonParser parser) throws IOException {
        try {
            JsonNode tree = MAPPER.readTree(parser);
            if (tree == null) {
                throw new InvalidInputException("", "is empty; JSON was expected");
            }
            if (parser.nextToken() != null) {
                throw new InvalidInputException(
                        "", "has more content after the JSON value," + at(parser.currentTokenLocation()));
            }
            return tree;
        } catch (JsonProcessingException fault) {
            JsonLocation where = Objects.requireNonNullElse(fault.getLocation(), parser.currentLocation());
            throw new InvalidInputException(
                    path(parser.getParsingContext()), "is not valid JSON" + at(where) + ": " + cause(fault));
        }
    }

    /** Returns Jackson's explanation of a fault, without the advice that is meant for programmers. */
    private static String cause(JsonProcessingException fault) {
        String reason = fault.getOriginalMessage();
        if (fault instanceof JsonEOFException || reason.startsWith("Unexpected end-of-input")) {
            return "the text ends too soon";
        }
        if (fault instanceof StreamConstraintsException) {
            return reason.replaceAll(", from `.*`", "");
        }
        return reason.startsWith("Invalid UTF-8")
                ? "the text is not UTF-8; save it as UTF-8"
                : reason.replaceAll("(?s)( \\(not recognized as one| \\(for \\w+ starting at|: enable `).*", "")
                        .replaceAll("\\p{Cc}", "?");
    }

    private static String at(JsonLocation location) {
        return " at line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    private static String path(JsonStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String parent = path(context.getParent());
        if (context.inArray()) {
            return parent + "[" + context.getCurrentIndex() + "]";
        }
        String name = context.getCurrentName();
        return name == null ? parent : (parent.isEmpty() ? "" : parent + ".") + FaultCollector.printable(name);
    }

    /** Writes the tree as UTF-8 without white space. */
    public static byte[] compact(JsonNode tree) {
        return write(MAPPER.writer(), tree);
    }

    /** Writes the tree as UTF-8, indented for people to read. */
    public static byte[] indented(JsonNode tree) {
        return write(INDENTED, tree);
    }

    private static byte[] write(ObjectWriter writer, JsonNode tree) {
        try {
            return writer.writeValueAsBytes(tree);
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
