// Drives the UART pins of a Verilated board from a pseudo-terminal, a bit at a time.
//
//     Vboard LINK CLOCKS_PER_BIT BUSY_BITS LATENCY_BITS
//
// It prints "ready" once LINK exists. Each byte on standard input is answered with the traffic since
// the last: bit times, blocks and payload bytes. It ends with standard input, and so with its parent.

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <vector>

#include "Vboard.h"

namespace {

constexpr int kBitsPerByte = 10;
constexpr int kBitsBetweenPolls = 32 * kBitsPerByte;
constexpr int kPowerOnBits = 16;

// Counts the coefficients' bytes in the board's frames.
struct Traffic {
    long long bit_times = 0, blocks = 0, payload_bytes = 0;

    void observe(uint8_t byte) {
        constexpr uint8_t kFlag = 0x7e, kEscape = 0x7d;
        constexpr int kHeaderAndChecksum = 6;
        if (byte == kFlag) {
            blocks += is_block_;
            payload_bytes += is_block_ ? length_ - kHeaderAndChecksum : 0;
            length_ = 0;
        } else if (byte != kEscape && length_++ == 0) {
            is_block_ = byte >> 5 != 0;
        }
    }

private:
    int length_ = 0;
    bool is_block_ = false;
};

class Simulation {
public:
    std::deque<uint8_t> to_board;
    std::vector<uint8_t> to_host;
    Traffic traffic;

    Simulation(int clocks_per_bit, int busy_bits, long long latency_bits)
        : clocks_per_bit_(clocks_per_bit), busy_bits_(busy_bits), latency_bits_(latency_bits),
          still_bits_(busy_bits) {
        board_.uart_rx = 1;
        for (int bit = 0; bit < kPowerOnBits; bit++) run_clocks();
    }

    bool is_idle() const { return to_board.empty() && still_bits_ >= busy_bits_; }

    void run_bit() {
        drive_rx();
        run_clocks();
        sample_tx();
        now_++;
        while (!in_adapter_.empty() && in_adapter_.front().due <= now_) {
            to_host.push_back(in_adapter_.front().byte);
            in_adapter_.pop_front();
        }
        count_time();
    }

private:
    struct HeldByte {
        long long due;
        uint8_t byte;
    };

    void run_clocks() {
        for (int edge = 0; edge < 2 * clocks_per_bit_; edge++) {
            board_.clk = edge % 2;
            board_.eval();
        }
    }

    void drive_rx() {
        if (rx_bits_ == 0 && !to_board.empty()) {
            rx_bits_ = 1 << (kBitsPerByte - 1) | to_board.front() << 1;
            to_board.pop_front();
        }
        board_.uart_rx = rx_bits_ == 0 || (rx_bits_ & 1) != 0;
        rx_bits_ >>= 1;
    }

    // The board's bits are as long as ours, so one sample in each bit time sees every one of them.
    void sample_tx() {
        if (tx_count_ == 0 && board_.uart_tx) return;
        tx_bits_ |= board_.uart_tx << tx_count_++;
        if (tx_count_ == kBitsPerByte) {
            const uint8_t byte = tx_bits_ >> 1;
            traffic.observe(byte);
            in_adapter_.push_back({now_ + latency_bits_, byte});
            tx_bits_ = tx_count_ = 0;
        }
    }

    // A pause counts once something follows it. One that outlasts any work on the board is the
    // host's, and stops the clock.
    void count_time() {
        if (rx_bits_ != 0 || tx_count_ != 0 || !in_adapter_.empty()) {
            traffic.bit_times += 1 + (still_bits_ < busy_bits_ ? still_bits_ : 0);
            still_bits_ = 0;
        } else {
            still_bits_++;
        }
    }

    const int clocks_per_bit_, busy_bits_;
    const long long latency_bits_;
    Vboard board_;
    std::deque<HeldByte> in_adapter_;
    long long now_ = 0;
    int still_bits_, rx_bits_ = 0, tx_bits_ = 0, tx_count_ = 0;
};

const char* link_path;

[[noreturn]] void quit(int) {
    unlink(link_path);
    _exit(0);
}

void require(bool succeeded, const char* action) {
    if (succeeded) return;
    perror(action);
    exit(1);
}

// The slave side stays open here too, or the master would hang up whenever a host closes it.
int open_terminal() {
    const int master = posix_openpt(O_RDWR | O_NOCTTY);
    require(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0, "opening a pseudo-terminal");
    const int slave = open(ptsname(master), O_RDWR | O_NOCTTY);
    termios mode;
    require(slave >= 0 && tcgetattr(slave, &mode) == 0, "opening a pseudo-terminal");
    cfmakeraw(&mode);
    require(tcsetattr(slave, TCSANOW, &mode) == 0 && fcntl(master, F_SETFL, O_NONBLOCK) == 0,
            "setting up the pseudo-terminal");
    return master;
}

void report(Traffic& traffic) {
    char request;
    if (read(STDIN_FILENO, &request, 1) != 1) quit(0);
    printf("%lld %lld %lld\n", traffic.bit_times, traffic.blocks, traffic.payload_bytes);
    fflush(stdout);
    traffic.bit_times = traffic.blocks = traffic.payload_bytes = 0;
}

void exchange(int terminal, Simulation& simulation) {
    std::vector<uint8_t>& to_host = simulation.to_host;
    const short wanted = POLLIN | (to_host.empty() ? 0 : POLLOUT);
    pollfd files[] = {{terminal, wanted, 0}, {STDIN_FILENO, POLLIN, 0}};
    if (poll(files, 2, simulation.is_idle() ? -1 : 0) <= 0) return;

    if (files[0].revents & POLLOUT) {
        const ssize_t written = write(terminal, to_host.data(), to_host.size());
        to_host.erase(to_host.begin(), to_host.begin() + std::max<ssize_t>(written, 0));
    }
    if (files[0].revents & POLLIN) {
        uint8_t bytes[4096];
        const ssize_t count = read(terminal, bytes, sizeof bytes);
        simulation.to_board.insert(simulation.to_board.end(), bytes, bytes + std::max<ssize_t>(count, 0));
    }
    if (files[1].revents != 0) report(simulation.traffic);
}

}  // namespace

int main(int argc, char** argv) {
    errno = EINVAL;
    require(argc == 5, "Vboard LINK CLOCKS_PER_BIT BUSY_BITS LATENCY_BITS");
    Simulation simulation(atoi(argv[2]), atoi(argv[3]), atoll(argv[4]));
    const int terminal = open_terminal();

    link_path = argv[1];
    require(symlink(ptsname(terminal), link_path) == 0, "making the link");
    signal(SIGINT, SIG_IGN);  // The parent gets it too, and still wants a last report.
    for (const int number : {SIGTERM, SIGHUP, SIGPIPE}) signal(number, quit);
    puts("ready");
    fflush(stdout);

    while (true) {
        exchange(terminal, simulation);
        for (int bit = 0; bit < kBitsBetweenPolls && !simulation.is_idle(); bit++) simulation.run_bit();
    }
}
