package org.headroom.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs psql, which must be on the path, against the embedded database in a folder. */
record Psql(Path folder) {
    /** Runs the commands in one session and gives what they print. */
    String run(String... commands) throws IOException, InterruptedException {
        Path postgres = folder.resolve("data/postgres");
        String port =
                Files.readAllLines(postgres.resolve("cluster/postmaster.pid")).get(3);
        List<String> line = new ArrayList<>(
                List.of("psql", "-XqAt", "-v", "ON_ERROR_STOP=1", "-h", "127.0.0.1", "-p", port, "-U", "postgres"));
        Stream.of(commands).forEach(command -> line.addAll(List.of("-c", command)));
        ProcessBuilder psql = new ProcessBuilder(line).redirectErrorStream(true);
        psql.environment().put("PGPASSWORD", Files.readString(postgres.resolve("password")));
        psql.environment().put("LC_ALL", "C");
        Process process = psql.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    /** The time that psql itself reports for a command, which leaves out starting and connecting. */
    double millis(String command) throws IOException, InterruptedException {
        Matcher time = Pattern.compile("Time: ([\\d.]+) ms").matcher(run("\\timing on", command));
        assertThat(time.find()).isTrue();
        return Double.parseDouble(time.group(1));
    }
}
