// Crank-Nicolson by the Thomas algorithm, factorised once, with the right-hand side fused into the forward sweep.
// Usage: thomas NODES STEPS REPEATS. Prints the seconds of each repeat, then a value, so that the work is not dropped.
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

int main(int, char** argv) {
  const int nodes = std::atoi(argv[1]), steps = std::atoi(argv[2]), repeats = std::atoi(argv[3]);
  std::vector<double> below(nodes + 1), own(nodes + 1), above(nodes + 1), carry(nodes + 1), back(nodes + 1);
  const double lower = 9.9, centre = -20.0001, upper = 10.1;  // Δt/2 times a row of L
  for (int i = 1; i < nodes; i++) {
    const double pivot = 1 / (1 - centre - lower * back[i - 1]);
    below[i] = lower * pivot;
    own[i] = (1 + centre) * pivot;
    above[i] = back[i] = upper * pivot;
    carry[i] = lower * pivot;
  }
  std::vector<double> u(nodes + 1), y(nodes + 1);
  for (int repeat = 0; repeat < repeats; repeat++) {
    // Well above zero, so that no subnormal slows the loop.
    for (int i = 0; i <= nodes; i++) u[i] = 1 + (2 * i > nodes ? 2 * i - nodes : 0);
    const auto start = std::chrono::steady_clock::now();
    for (int step = 0; step < steps; step++) {
      double last = u[0];
      for (int i = 1; i < nodes; i++) {
        const double right = below[i] * u[i - 1] + own[i] * u[i] + above[i] * u[i + 1];
        y[i] = last = right + carry[i] * last;
      }
      last = u[nodes];
      for (int i = nodes - 1; i > 0; i--) u[i] = last = y[i] + back[i] * last;
    }
    std::printf("%.9g\n", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  std::printf("%.9g\n", u[nodes / 2]);
}
