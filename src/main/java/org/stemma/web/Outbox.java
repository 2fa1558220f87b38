package org.stemma.web;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a client has not yet read, so that a slow one holds neither a thread nor a place at
 * the {@link Gate}. When the outbox is full, the clients that have been reading longest are cut
 * off.
 */
final class Outbox extends Handler.Wrapper {
  /** One response may take this part of the room before its writer waits, so few can be waiting. */
  private static final int SHARES = 4;

  private final long room;
  private final Duration patience;

  /** The unsent bytes of each response, the oldest first. Its lock also guards the total. */
  private final Map<Delivery, Long> unsent = new LinkedHashMap<>();

  private long total;

  Outbox(long room, Duration patience) {
    this.room = room;
    this.patience = patience;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    Delivery delivery = new Delivery(request, response);
    Request.addCompletionListener(request, failure -> delivery.release());
    return super.handle(
        request,
        delivery,
        Callback.from(
            () -> delivery.whenSent(callback),
            failure -> delivery.whenSent(Callback.from(() -> callback.failed(failure)))));
  }

  /** Returns how much of this response is now unsent. */
  private long add(Delivery delivery, int bytes) {
    List<Delivery> evicted = new ArrayList<>();
    long own;
    synchronized (unsent) {
      own = unsent.merge(delivery, (long) bytes, Long::sum);
      total += bytes;
      for (var oldest = unsent.entrySet().iterator(); total > room && oldest.hasNext(); ) {
        Map.Entry<Delivery, Long> entry = oldest.next();
        if (entry.getKey() != delivery && entry.getValue() > 0) {
          total -= entry.getValue();
          evicted.add(entry.getKey());
          oldest.remove();
        }
      }
    }
    evicted.forEach(Delivery::cutOff);
    return own;
  }

  private void subtract(Delivery delivery, int bytes) {
    synchronized (unsent) {
      if (unsent.computeIfPresent(delivery, (unused, own) -> own - bytes) != null) {
        total -= bytes;
      }
    }
  }

  private void forget(Delivery delivery) {
    synchronized (unsent) {
      Long own = unsent.remove(delivery);
      total -= own == null ? 0 : own;
    }
  }

  /** A response that takes each write at once, and sends them in turn as the client reads. */
  private final class Delivery extends Response.Wrapper {
    private final EndPoint client;
    private volatile CompletableFuture<?> sent = CompletableFuture.completedFuture(null);
    private volatile Scheduler.@Nullable Task deadline;

    Delivery(Request request, Response response) {
      super(request, response);
      client = request.getConnectionMetaData().getConnection().getEndPoint();
    }

    @Override
    public void write(boolean last, @Nullable ByteBuffer content, Callback callback) {
      // The writer reuses its buffer as soon as it is told to go on.
      ByteBuffer copy =
          content == null
              ? BufferUtil.EMPTY_BUFFER
              : ByteBuffer.allocate(content.remaining()).put(content).flip();
      int bytes = copy.remaining();
      long waiting = add(this, bytes);
      sent = sent.thenCompose(unused -> send(last, copy)).thenRun(() -> subtract(this, bytes));
      if (!sent.isDone() && deadline == null) {
        deadline = getRequest().getComponents().getScheduler().schedule(this::cutOff, patience);
      }
      if (waiting > room / SHARES || sent.isDone()) {
        whenSent(callback);
      } else {
        callback.succeeded();
      }
    }

    private CompletableFuture<?> send(boolean last, ByteBuffer content) {
      return Callback.Completable.with(done -> getWrapped().write(last, content, done));
    }

    void release() {
      forget(this);
      Scheduler.Task task = deadline;
      if (task != null) {
        task.cancel();
      }
    }

    /** A failure is an EofException, which Jetty and Javalin take for a client that has left. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void whenSent(Callback callback) {
      sent.whenComplete(
          (unused, failure) -> {
            if (failure == null) {
              callback.succeeded();
            } else {
              callback.failed(new EofException(failure));
            }
          });
    }

    void cutOff() {
      client.close(new EofException("The client reads too slowly."));
    }
  }
}
