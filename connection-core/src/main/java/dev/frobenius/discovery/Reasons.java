package dev.frobenius.discovery;

import java.lang.module.FindException;
import java.lang.module.ResolutionException;
import java.util.ServiceConfigurationError;
import java.util.zip.ZipException;

/** Says in a user's words why a jar or a provider could not be loaded. */
final class Reasons {
    /** Causes can form a cycle. Real chains are three or four long. */
    private static final int MAX_CAUSES = 16;

    private Reasons() {}

    static String of(Throwable failure) {
        Throwable root = failure;
        for (int i = 0; i < MAX_CAUSES && root.getCause() != null; i++) {
            root = root.getCause();
        }
        String message = String.valueOf(root.getMessage());
        if (root instanceof UnsupportedClassVersionError || message.startsWith("Unsupported major.minor version")) {
            int release = Runtime.version().feature();
            return "it was compiled for a newer Java than " + release + "; compile it with --release " + release;
        }
        if (root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError) {
            return "a class is missing: " + message.replace('/', '.');
        }
        if (root instanceof ZipException) {
            return "it is not a readable jar (" + message + ")";
        }
        if (root instanceof FindException) {
            return "a dependency is missing: " + message;
        }
        if (root instanceof ResolutionException
                || root instanceof LayerInstantiationException
                || root instanceof ServiceConfigurationError) {
            return message;
        }
        return "loading it threw " + root;
    }
}
