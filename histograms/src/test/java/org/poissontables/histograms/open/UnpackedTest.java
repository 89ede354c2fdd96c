package org.poissontables.histograms.open;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.poissontables.histograms.Samples;

class UnpackedTest {
    @Test
    void refusesWhatUnpacksPastTheLimit() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] mebibyte = Samples.gzip(new byte[1 << 20]);
        for (int i = 0; i <= 1024; i++) {
            packed.write(mebibyte);
        }
        try (InputStream in = new Unpacked(new ByteArrayInputStream(packed.toByteArray()), "zeros")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> in.transferTo(OutputStream.nullOutputStream()))
                    .withMessageContaining("1 GiB");
        }
    }
}
