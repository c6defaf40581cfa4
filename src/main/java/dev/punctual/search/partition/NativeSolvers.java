package dev.punctual.search.partition;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import dev.punctual.input.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Loads OR-Tools' native code when a method first needs it. */
public final class NativeSolvers {
    /**
     * The native libraries as the WAR bundles them. OR-Tools' own loader cannot read a jar through an application
     * server's file system.
     */
    private static final String BUNDLE = "/natives/ortools.zip";

    private static boolean loaded;

    private NativeSolvers() {}

    /** Loads the native solvers, or refuses the planning method if this machine or class path cannot run them. */
    public static synchronized void require(String method) {
        if (loaded) {
            return;
        }
        try (InputStream bundle = NativeSolvers.class.getResourceAsStream(BUNDLE)) {
            if (bundle == null) {
                Loader.loadNativeLibraries();
            } else {
                load(bundle);
            }
            // The loader can fail silently, so a native call checks that it worked.
            MPSolver.infinity();
            loaded = true;
        } catch (IOException | RuntimeException | LinkageError failure) {
            throw new InvalidInputException(
                    "options.method",
                    ("'%s' needs OR-Tools, which cannot be loaded on this %s %s (%s); 'alns' works"
                                    + " without it, and a program that uses the library adds"
                                    + " com.google.ortools:ortools-java")
                            .formatted(
                                    method,
                                    System.getProperty("os.name"),
                                    System.getProperty("os.arch"),
                                    failure.getClass().getSimpleName()));
        }
    }

    /**
     * Unpacks the bundle to a temporary folder and loads it. Each deployment needs its own copy, because the JVM gives
     * a library's file to one class loader only.
     */
    private static void load(InputStream bundle) throws IOException {
        Path folder = Files.createTempDirectory("punctual-ortools");
        folder.toFile().deleteOnExit();
        List<Path> files = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(bundle)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory() && entry.getName().startsWith("ortools-")) {
                    Path file = folder.resolve(
                            Path.of(entry.getName()).getFileName().toString());
                    Files.copy(zip, file);
                    file.toFile().deleteOnExit();
                    files.add(file);
                }
            }
            loadWindowsDependencies(files);
            System.load(folder.resolve(System.mapLibraryName("jniortools")).toString());
        } finally {
            // A loaded library stays mapped after its file is deleted. Windows refuses the deletion, and keeps the
            // files until the JVM ends.
            files.forEach(file -> file.toFile().delete());
            folder.toFile().delete();
        }
    }

    /**
     * Loads the DLLs in repeated passes until no more will load, because Windows does not look beside a library for the
     * libraries that it needs.
     */
    private static void loadWindowsDependencies(List<Path> files) {
        List<Path> left = new ArrayList<>(
                files.stream().filter(file -> file.toString().endsWith(".dll")).toList());
        boolean any = true;
        while (any) {
            any = left.removeIf(NativeSolvers::tryToLoad);
        }
    }

    private static boolean tryToLoad(Path library) {
        try {
            System.load(library.toString());
            return true;
        } catch (UnsatisfiedLinkError needsAnother) {
            return false;
        }
    }
}
