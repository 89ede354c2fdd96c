// Prints the nanoseconds that Boost.Math takes for one Garwood interval at 1 sigma.
#include <algorithm>
#include <boost/math/special_functions/gamma.hpp>
#include <boost/version.hpp>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <random>
#include <vector>

// Promotion to long double would make it several times slower.
using Policy = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

static double nanoseconds_per_interval(int last_count) {
  const double tail = std::erfc(1 / std::sqrt(2.0)) / 2;
  std::mt19937 random(3);
  std::vector<double> counts(20000);
  for (double &n : counts) n = 1 + random() % last_count;
  double best = INFINITY;
  for (int round = 0; round < 100; round++) {
    auto start = std::chrono::steady_clock::now();
    double sum = 0;
    for (double n : counts) {
      sum += boost::math::gamma_p_inv(n, tail, Policy()) + boost::math::gamma_q_inv(n + 1, tail, Policy());
    }
    volatile double kept = sum;
    (void)kept;
    std::chrono::duration<double, std::nano> took = std::chrono::steady_clock::now() - start;
    best = std::min(best, took.count() / counts.size());
  }
  return best;
}

int main(int argc, char **) {
  if (argc > 1) {
    std::printf("%d.%d\n", BOOST_VERSION / 100000, BOOST_VERSION / 100 % 1000);
    return 0;
  }
  std::printf("boost %g\nboostLarge %g\n", nanoseconds_per_interval(1000), nanoseconds_per_interval(100000));
}
