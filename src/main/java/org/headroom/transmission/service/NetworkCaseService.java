package org.headroom.transmission.service;

import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Names;
import org.headroom.platform.limit.LargeWork;
import org.headroom.platform.problem.Catalogue;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.table.Archive;
import org.headroom.platform.table.Upload;
import org.headroom.transmission.file.CaseFile;
import org.headroom.transmission.network.NetworkCase;
import org.headroom.transmission.store.CaseVersion;
import org.headroom.transmission.store.NetworkCaseStore;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Stores and finds versions of power flow cases. */
@Service
public class NetworkCaseService {
    /** About 200,000 buses. */
    private static final int MAX_MEGABYTES = 128;

    /** What it takes to store, read and study a case, against the size of its file. */
    private static final int HEAP_TO_FILE = 16;

    private static final Catalogue CASES = new Catalogue("case", "GET /network-cases lists those stored.");

    private final NetworkCaseStore store;

    NetworkCaseService(NetworkCaseStore store) {
        this.store = store;
    }

    public CaseVersion put(String name, Upload upload) {
        Names.requireSlug("name", name);
        List<String> texts = new ArrayList<>();
        List<ProblemException> problems = Archive.forEachFile(upload, file -> {
            if (!texts.isEmpty()) {
                throw new ProblemException(
                        ProblemType.INVALID, "The zip holds more than one file. Send the case alone.");
            }
            texts.add(file.text(MAX_MEGABYTES));
        });
        if (!problems.isEmpty()) {
            throw problems.get(0);
        }
        String text = texts.isEmpty() ? "" : texts.get(0);
        NetworkCase network = read(text);
        network.requireWhollyModelled("");
        return store.put(name, text, network.summary());
    }

    public CaseVersion stored(String name, @Nullable Integer version) {
        return store.find(name, version).orElseThrow(() -> CASES.notFound(name, version));
    }

    /** The version that the field {@code networkCase} of a request names. */
    CaseVersion named(String name, @Nullable Integer version) {
        return store.find(name, version).orElseThrow(() -> CASES.unknown("networkCase", name, version));
    }

    public NetworkCase load(CaseVersion version) {
        return read(store.text(version));
    }

    private static NetworkCase read(String text) {
        long neededBytes = (long) HEAP_TO_FILE * text.length();
        if (neededBytes > Runtime.getRuntime().maxMemory()) {
            throw new ProblemException(
                    ProblemType.TOO_LARGE,
                    "This case needs a heap of %s MB. Reduce it, or start Headroom with a larger -Xmx."
                            .formatted((neededBytes >> 20) + 1));
        }
        LargeWork.beginIfLong(text.length());
        return CaseFile.read(text);
    }

    public List<CaseVersion> all() {
        return store.all();
    }
}
