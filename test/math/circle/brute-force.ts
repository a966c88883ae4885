/** r₂(n) for every n up to the end, from all the pairs of a square. */
export function pointsOnEachCircle(end) {
  const counts = new Int32Array(end + 1);
  const reach = Math.ceil(Math.sqrt(end));
  for (let x = -reach; x <= reach; x++)
    for (let y = -reach; y <= reach; y++) if (x * x + y * y <= end) counts[x * x + y * y]++;
  return counts;
}

/** The records of E, among the lows only at the t that `wanted` takes. Doubles are ample up to 10^6. */
export function recordsBySearch(end, wanted = (_t) => true) {
  const records = [];
  let [points, high, low] = [0, Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  pointsOnEachCircle(end).forEach((jump, t) => {
    if (t > 0 && wanted(t) && points - Math.PI * t < low) {
      low = points - Math.PI * t;
      records.push({ kind: 'low', t, points });
    }
    points += jump;
    if (points - Math.PI * t > high) {
      high = points - Math.PI * t;
      records.push({ kind: 'high', t, points });
    }
  });
  return records;
}
