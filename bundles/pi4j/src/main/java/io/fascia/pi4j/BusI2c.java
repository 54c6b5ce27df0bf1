package io.fascia.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProvider;
import io.fascia.api.bus.I2cLink;
import io.fascia.bus.pi4j.base.TransactionI2c;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;

/** Pi4J's I2C on one address of the bus. */
final class BusI2c extends TransactionI2c {
    private final BusClaim claim;

    BusI2c(I2CProvider provider, I2CConfig config, BusClaim claim) throws IOException {
        super(provider, config);
        this.claim = claim;
        claim.take(new I2cLink(config.bus(), config.device()));
    }

    @Override
    protected void exchange(byte[] out, int outOffset, int outLength, byte[] in, int inOffset, int inLength)
            throws IOException {
        Objects.checkFromIndexSize(outOffset, outLength, out.length);
        byte[] answer = new byte[inLength];
        claim.lease().exchange(Arrays.copyOfRange(out, outOffset, outOffset + outLength), answer);
        System.arraycopy(answer, 0, in, inOffset, inLength);
    }

    @Override
    public void close() {
        super.close();
        claim.release();
    }

    @Override
    public I2C shutdown(Context context) {
        try {
            return super.shutdown(context);
        } finally {
            claim.release();
        }
    }
}
