package dev.punctual.cli.output;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.cli.arguments.CommandInputs;
import dev.punctual.format.Json;
import dev.punctual.input.InvalidInputException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's result goes. */
public final class Output {
    private final PrintStream out;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the result here, not to standard output.")
    @Nullable
    Path file;

    public Output(PrintStream out) {
        this.out = out;
    }

    /** Checks that the output file can be written before the work is done, without touching the file. */
    public void check(CommandInputs inputs) {
        check(inputs, file);
    }

    public static void check(CommandInputs inputs, @Nullable Path file) {
        inputs.file(file, path -> {
            Path folder = path.toAbsolutePath().getParent();
            if (folder == null || Files.isDirectory(path)) {
                throw new InvalidInputException("", "is a folder, where a file is needed");
            }
            if (!Files.isDirectory(folder) || !Files.isWritable(Files.exists(path) ? path : folder)) {
                throw new InvalidInputException("", "cannot be written: its folder is missing, or it is read-only");
            }
            return path;
        });
    }

    public void write(JsonNode result) throws IOException {
        byte[] json = Json.indented(result);
        byte[] line = Arrays.copyOf(json, json.length + 1);
        line[json.length] = '\n';
        write(line);
    }

    public void write(byte[] result) throws IOException {
        if (file != null) {
            write(file, result);
            return;
        }
        out.write(result);
        if (out.checkError()) {
            throw new IOException("standard output could not be written");
        }
    }

    /** A result that writes itself piece by piece. */
    public interface Streaming {
        void writeTo(Writer out) throws IOException;
    }

    /** Writes a result piece by piece, for one that may be too large to hold in memory. */
    public void stream(Streaming result) throws IOException {
        // This wrapper keeps standard output open when the writer is closed, and stops the writing if a pipe is closed.
        OutputStream shown = new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                Output.this.write(Arrays.copyOfRange(bytes, from, from + length));
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
        try (Writer writer =
                new OutputStreamWriter(file == null ? shown : Files.newOutputStream(file), StandardCharsets.UTF_8)) {
            result.writeTo(writer);
        }
    }

    public static void write(Path file, byte[] content) throws IOException {
        try {
            Files.write(file, content);
        } catch (IOException failure) {
            throw new IOException(file + " could not be written: " + failure.getMessage(), failure);
        }
    }
}
