package org.headroom.host;

import java.net.URL;
import java.util.Locale;

/** An operating system and processor for which the solver and PostgreSQL are built. */
public enum NativePlatform {
    LINUX("linux-x86-64", "linux-x86_64"),
    LINUX_ARM("linux-aarch64", "linux-arm_64"),
    MAC_INTEL("darwin-x86-64", "darwin-x86_64"),
    MAC_ARM("darwin-aarch64", "darwin-arm_64"),
    WINDOWS("win32-x86-64", "windows-x86_64");

    /** The jar was built for another platform. The message says what to do. */
    public static final class MissingProgramException extends IllegalStateException {
        MissingProgramException(String message) {
            super(message);
        }
    }

    private final String solverSuffix;
    private final String postgresSuffix;

    NativePlatform(String solverSuffix, String postgresSuffix) {
        this.solverSuffix = solverSuffix;
        this.postgresSuffix = postgresSuffix;
    }

    public static NativePlatform current() {
        return of(System.getProperty("os.name"), System.getProperty("os.arch"));
    }

    /** From the names that Java gives them. */
    static NativePlatform of(String system, String processor) {
        boolean x86 = processor.equals("amd64") || processor.equals("x86_64");
        boolean arm = processor.equals("aarch64");
        if (system.equals("Linux") && (x86 || arm)) {
            return x86 ? LINUX : LINUX_ARM;
        } else if (system.startsWith("Mac") && (x86 || arm)) {
            return x86 ? MAC_INTEL : MAC_ARM;
        } else if (system.startsWith("Windows") && x86) {
            return WINDOWS;
        }
        throw new MissingProgramException(
                "The solver and the embedded PostgreSQL are not built for %s on %s. Use Linux or macOS on x86-64 or ARM64, or an x86-64 JDK on Windows."
                        .formatted(system, processor));
    }

    /** The folder of OR-Tools' libraries, in their jar. */
    public URL solver() {
        return resource("solver", "ortools-" + solverSuffix + "/");
    }

    /** PostgreSQL's programs, as a tar.xz. */
    public URL postgres() {
        return resource("PostgreSQL", "postgres-" + postgresSuffix + ".txz");
    }

    /** PowSyBl builds its sparse solver, KLU, for every platform but one. */
    public void requireSparseSolver() {
        if (this == LINUX_ARM) {
            throw new MissingProgramException(
                    "Import limits need the library KLU, which is not built for Linux on ARM. Run them on another platform.");
        }
    }

    /** The name of its profile in pom.xml. */
    String profile() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private URL resource(String program, String name) {
        URL url = NativePlatform.class.getResource("/" + name);
        if (url == null) {
            throw new MissingProgramException(
                    "This jar has no %1$s for the platform %2$s, as it was built on another. Build it here, or anywhere with ./mvnw package -DskipTests -P%2$s, or -Pall-platforms."
                            .formatted(program, profile()));
        }
        return url;
    }
}
