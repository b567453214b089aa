/** Takes each measurement in turn, round after round, so that all meet the same load. The first round warms up. */
exports.medians = async (rounds, ...measurements) => {
  const samples = measurements.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, measure] of measurements.entries()) samples[index].push(await measure());
  }
  return samples.map((values) => values.slice(1).sort((a, b) => a - b)[Math.floor(rounds / 2)]);
};
