package org.headroom.transmission.file;

import java.util.regex.Pattern;
import org.headroom.transmission.network.NetworkCase;

/** Reads a power flow case, in whichever format it is. */
public final class CaseFile {
    private static final Pattern MATPOWER = Pattern.compile("(?m)^[ \\t]*+(?:\\w++\\.)?(?:bus|baseMVA)[ \\t]*+=");

    private CaseFile() {}

    public static NetworkCase read(String text) {
        return MATPOWER.matcher(text).find() ? MatpowerReader.read(text) : RawReader.read(text);
    }
}
