package org.headroom.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativePlatformTest {

    @ParameterizedTest
    @CsvSource({
        "Linux,amd64,LINUX",
        "Linux,aarch64,LINUX_ARM",
        "Mac OS X,x86_64,MAC_INTEL",
        "Mac OS X,aarch64,MAC_ARM",
        "Windows 11,amd64,WINDOWS"
    })
    void eachPlatformIsKnownByJavasNamesAndHasABuildProfile(String system, String processor, NativePlatform platform)
            throws IOException {
        assertThat(NativePlatform.of(system, processor)).isEqualTo(platform);
        assertThat(Files.readString(Path.of("pom.xml"))).contains("<id>" + platform.profile() + "</id>");
    }

    @Test
    void anotherIsToldWhichThereAre() {
        assertThatThrownBy(() -> NativePlatform.of("Linux", "s390x"))
                .hasMessageContainingAll("Linux on s390x", "ARM64");
    }

    @ParameterizedTest
    @CsvSource({"36,true", "40,false"})
    void aJdkWithAnOldVisualCppRuntimeIsWarnedOf(byte minor, boolean warned, @TempDir Path javaHome)
            throws IOException {
        assertThat(VisualCppRuntime.warningFor(javaHome)).isEmpty();
        // Synthetic: a PE signature, a file header of 20 bytes, and the optional header's magic number and linker
        // version.
        ByteBuffer library =
                ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN).putInt(0x3c, 0x100);
        library.position(0x100)
                .put(new byte[] {'P', 'E', 0, 0})
                .put(new byte[20])
                .putShort((short) 0x20b)
                .put((byte) 14)
                .put(minor);
        Files.write(Files.createDirectory(javaHome.resolve("bin")).resolve("msvcp140.dll"), library.array());

        assertThat(VisualCppRuntime.warningFor(javaHome).isPresent()).isEqualTo(warned);
    }
}
