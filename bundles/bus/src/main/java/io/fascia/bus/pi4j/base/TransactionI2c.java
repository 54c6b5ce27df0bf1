package io.fascia.bus.pi4j.base;

import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CBase;
import com.pi4j.io.i2c.I2CBusBase;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProvider;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.Callable;

/** Each of Pi4J's I2C operations as one transaction. */
public abstract class TransactionI2c extends I2CBase<I2CBusBase> {
    private static final byte[] NOTHING = {};

    protected TransactionI2c(I2CProvider provider, I2CConfig config) {
        super(provider, config, new I2CBusBase(config) {
            @Override
            public <R> R execute(I2C i2c, Callable<R> action) {
                return _execute(i2c, action);
            }
        });
    }

    /** Writes, and then reads after a repeated start. Either length may be 0. */
    protected abstract void exchange(byte[] out, int outOffset, int outLength, byte[] in, int inOffset, int inLength)
            throws IOException;

    /** Unlike Pi4J's default, this has a repeated start and no stop between its halves. */
    @Override
    public int writeRead(byte[] out, int outLength, int outOffset, byte[] in, int inLength, int inOffset) {
        try {
            exchange(out, outOffset, outLength, in, inOffset, inLength);
            return inLength;
        } catch (IOException e) {
            throw Pi4jFailures.unchecked(e);
        }
    }

    @Override
    public int read() {
        return readByteAfter(NOTHING);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        return readRegister(NOTHING, buffer, offset, length);
    }

    @Override
    public int readRegister(int register) {
        return readByteAfter(new byte[] {(byte) register});
    }

    @Override
    public int readRegister(int register, byte[] buffer, int offset, int length) {
        return readRegister(new byte[] {(byte) register}, buffer, offset, length);
    }

    @Override
    public int readRegister(byte[] register, byte[] buffer, int offset, int length) {
        return writeRead(register, register.length, 0, buffer, length, offset);
    }

    @Override
    public int write(byte value) {
        return write(new byte[] {value}, 0, 1);
    }

    @Override
    public int write(byte[] data, int offset, int length) {
        return writeRegister(NOTHING, data, offset, length);
    }

    @Override
    public int writeRegister(int register, byte value) {
        return writeRegister(register, new byte[] {value}, 0, 1);
    }

    @Override
    public int writeRegister(int register, byte[] data, int offset, int length) {
        return writeRegister(new byte[] {(byte) register}, data, offset, length);
    }

    @Override
    public int writeRegister(byte[] register, byte[] data, int offset, int length) {
        byte[] message = Arrays.copyOf(register, register.length + length);
        System.arraycopy(data, offset, message, register.length, length);
        writeRead(message, NOTHING);
        return length;
    }

    private int readByteAfter(byte[] request) {
        byte[] answer = new byte[1];
        writeRead(request, answer);
        return Byte.toUnsignedInt(answer[0]);
    }
}
