package io.fascia.mqtt.link;

import java.time.Duration;
import org.eclipse.paho.client.mqttv3.TimerPingSender;

/**
 * Has Paho look at the connection twice in each keep-alive. Paho times its looks by what it last sent, so a client that
 * publishes would need three keep-alives to notice a silent broker. This way it needs at most two.
 */
final class KeepAliveTimer extends TimerPingSender {
    private final long longestMillis;

    KeepAliveTimer(Duration keepAlive) {
        this.longestMillis = keepAlive.toMillis() / 2;
    }

    @Override
    public void schedule(long delayMillis) {
        super.schedule(Math.min(delayMillis, longestMillis));
    }
}
