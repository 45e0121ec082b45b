// The player of a Replay: a function of the data that ReplayData packs. Users' text is only ever
// set as textContent.
async function (packed) {
  const root = document.currentScript?.closest(".farepool-replay")
    ?? document.querySelector(".farepool-replay:not([data-started])");
  if (!root || root.dataset.started) return;
  root.dataset.started = "true";

  const LINGER_SECONDS = 90;
  const SOLO_COLOR = "#cc79a7";
  const RIDER_MARKS = {
    "waiting": ["▲", "#e69f00"], "waiting for a solo ride": ["▼", SOLO_COLOR],
    "declined": ["✕", "#858585"], "no offer": ["○", "#222222"], "abandoned": ["■", "#d55e00"],
  };
  const bytes = Uint8Array.from(atob(packed), c => c.charCodeAt(0));
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const data = await new Response(inflated).json();

  // The run

  const sums = differences => { let sum = 0; return differences.map(d => sum += d); };
  const east = sums(data.east), north = sums(data.north), streets = sums(data.streets);
  const riders = sums(data.riders.asked).map((asked, i) => {
    const field = name => data.riders[name][i];
    const [vehicle, assigned, pickup, dropoff] = field("service");
    const outcome = field("outcome");
    const end = {declined: "declined", not_offered: "no offer"}[outcome];
    const waits = outcome === "served" ? pickup : end ? 0 : data.patience;
    return {
      id: field("id"), from: field("from"), to: field("to"), fare: field("cents") / 100,
      percent: field("permille") / 10, unservable: field("unservable"), outcome, vehicle,
      soloOffered: field("solo") > 0, solo: field("solo") > 1, paid: field("paid") / 100,
      end: end ?? "abandoned",
      asked, assigned: asked + assigned, dropoff: asked + dropoff, waitsUntil: asked + waits,
    };
  });
  const vehicles = data.vehicles.map(({number, legs}) => {
    // A point is a node, when the vehicle is there, and its load on the way there.
    const points = [];
    let now = 0, aboard = 0;
    for (const [pause, seconds, load, differences] of legs) {
      const nodes = sums(differences);
      const way = sums(nodes.map((n, i) =>
        i && Math.hypot(east[n] - east[nodes[i - 1]], north[n] - north[nodes[i - 1]]) + 1e-3));
      const staying = Math.min(aboard, load), start = now + pause;
      now = start + seconds;
      nodes.forEach((node, i) => points.push({
        node, time: start + seconds * way[i] / (way.at(-1) || 1), legEnd: i ? now : 0,
        load: i ? 1 + load : staying && 1 + staying,
      }));
      aboard = load;
    }
    return {number, points, riders: []};
  });
  const byNumber = new Map(vehicles.map(vehicle => [vehicle.number, vehicle]));
  riders.forEach(rider => byNumber.get(rider.vehicle)?.riders.push(rider));
  const extent = values => values.reduce(
    ([low, high], v) => [Math.min(low, v), Math.max(high, v)], [values[0] ?? 0, values[0] ?? 0]);
  const [first, last] = extent([
    ...riders.flatMap(rider => [rider.asked, rider.waitsUntil + LINGER_SECONDS]),
    ...vehicles.map(vehicle => vehicle.points.at(-1).time)]);

  function locate({points}, time) {
    let next = 0;
    for (let end = points.length; next < end;) {
      const middle = (next + end) >> 1;
      if (points[middle].time <= time) next = middle + 1; else end = middle;
    }
    const from = points[Math.max(0, next - 1)], to = points[next] ?? from;
    const share = to.time > from.time ? (time - from.time) / (to.time - from.time) : 0;
    const along = axis => axis[from.node] + share * (axis[to.node] - axis[from.node]);
    return {east: along(east), north: along(north), next, load: points[next]?.load ?? 0};
  }

  function stateOf(rider, time) {
    if (time < rider.asked) return null;
    if (time < rider.waitsUntil) return rider.solo ? "waiting for a solo ride" : "waiting";
    if (rider.outcome === "served" || time >= rider.waitsUntil + LINGER_SECONDS) return null;
    return rider.end;
  }

  // The page

  function add(parent, tag, style, properties) {
    const element = Object.assign(document.createElement(tag), properties);
    element.style.cssText = style;
    return parent.appendChild(element);
  }
  const player = add(root, "div", "max-width:820px;font:13px sans-serif;color:#222;background:#fff");
  player.dataset.lmSuppressShortcuts = "true"; // JupyterLab would take the arrow keys.
  root.querySelector(".poster").replaceWith(player);
  add(player, "div", "font-weight:bold;padding:4px", {textContent: data.title});
  const stage = add(player, "div", "position:relative;overflow:hidden;border:1px solid #c9cdd2");
  const canvas = add(stage, "canvas", "display:block;width:100%;height:560px;touch-action:none");
  const tip = add(stage, "div", "position:absolute;display:none;pointer-events:none;padding:4px 6px;"
    + "white-space:pre-line;width:max-content;max-width:min(300px,90%);background:#fff;border:1px solid #858585", {className: "tip"});
  const row = "display:flex;flex-wrap:wrap;gap:4px 10px;align-items:center;padding:4px";
  const bar = add(player, "div", row), key = add(player, "div", row);
  const play = add(bar, "button", "width:5em", {textContent: "Play", className: "play"});
  const scrub = add(bar, "input", "flex:1", {type: "range", min: first, max: last, ariaLabel: "Time"});
  const clock = add(bar, "span", "font-variant-numeric:tabular-nums", {className: "clock"});
  const pace = add(bar, "select", "", {ariaLabel: "Speed"});
  for (const value of [10, 60, 300]) add(pace, "option", "", {value, textContent: value + "×"});
  pace.value = 60;
  const routes = add(add(bar, "label", "", {textContent: "routes "}), "input", "", {type: "checkbox", checked: true});
  const zoomIn = add(bar, "button", "", {textContent: "+", title: "Zoom in", className: "zoom-in"});
  const zoomOut = add(bar, "button", "", {textContent: "−", title: "Zoom out"});
  function entry(symbol, color, name) {
    const item = add(key, "span", "white-space:nowrap");
    add(item, "span", "color:" + color, {textContent: symbol + " "});
    const text = add(item, "span", "");
    return count => text.textContent = `${name}: ${count}`;
  }
  const loadCounts = data.loads.map((name, i) => entry("●", data.colors[i], name));
  const anySolo = riders.some(rider => rider.solo);
  if (anySolo) loadCounts.push(entry("●", SOLO_COLOR, "solo rider"));
  const occurs = {"waiting for a solo ride": anySolo, "no offer": riders.some(r => r.end === "no offer")};
  const riderCounts = Object.entries(RIDER_MARKS).filter(([state]) => occurs[state] ?? true)
    .map(([state, [symbol, color]]) => [state, entry(symbol, color, state)]);

  // The picture

  const [west, eastEnd] = extent(east), [south, northEnd] = extent(north);
  const view = {east: (west + eastEnd) / 2, north: (south + northEnd) / 2, zoom: 1};
  const roads = document.createElement("canvas");
  let time = Math.max(first, data.start), scale, width, height, roadsDrawnFor, marks = [], pointer;
  const x = metres => width / 2 + (metres - view.east) * scale;
  const y = metres => height / 2 - (metres - view.north) * scale;
  const clockOf = seconds => [seconds / 3600, seconds / 60 % 60, seconds % 60]
    .map(part => String(Math.floor(part)).padStart(2, "0")).join(":");

  function blank(target) {
    target.width = width * devicePixelRatio;
    target.height = height * devicePixelRatio;
    const g = target.getContext("2d");
    g.scale(devicePixelRatio, devicePixelRatio);
    return g;
  }

  function drawRoads() {
    const g = blank(roads);
    for (let i = 0; i < streets.length; i += 2) {
      g.moveTo(x(east[streets[i]]), y(north[streets[i]]));
      g.lineTo(x(east[streets[i + 1]]), y(north[streets[i + 1]]));
    }
    Object.assign(g, {strokeStyle: "#d9dce0", lineWidth: 0.8, font: "12px sans-serif"});
    g.stroke();
    const metres = 10 ** Math.floor(Math.log10(200 / scale));
    g.fillRect(10, height - 10, metres * scale, 2);
    g.fillText(metres < 1000 ? metres + " m" : metres / 1000 + " km", 10, height - 15);
  }

  // A route runs to the last drop-off of the riders assigned so far, or to the end of the leg.
  function drawVehicle(g, vehicle) {
    const at = locate(vehicle, time), {points} = vehicle;
    const solo = vehicle.riders.some(r => r.solo && r.waitsUntil <= time && time < r.dropoff);
    const load = solo ? data.colors.length : Math.min(at.load, data.colors.length - 1);
    g.fillStyle = g.strokeStyle = data.colors[load] ?? SOLO_COLOR;
    if (routes.checked) {
      const until = vehicle.riders.filter(rider => rider.assigned <= time)
        .reduce((end, rider) => Math.max(end, rider.dropoff), points[at.next]?.legEnd ?? 0);
      g.beginPath();
      g.moveTo(x(at.east), y(at.north));
      for (let i = at.next; i < points.length && points[i].time <= until + 1e-6; i++) {
        g.lineTo(x(east[points[i].node]), y(north[points[i].node]));
      }
      g.globalAlpha = 0.3;
      g.stroke();
      g.globalAlpha = 1;
    }
    g.beginPath();
    g.arc(x(at.east), y(at.north), 4, 0, 2 * Math.PI);
    g.fill();
    const doing = solo ? "a solo rider on board" : at.load < 2 ? data.loads[at.load] : `${at.load - 1} on board`;
    marks.push({x: x(at.east), y: y(at.north), load, text: () => `Vehicle ${vehicle.number}: ${doing}`});
  }

  function drawRider(g, rider, state) {
    const px = x(east[rider.from]), py = y(north[rider.from]);
    g.fillStyle = g.strokeStyle = RIDER_MARKS[state][1];
    g.beginPath();
    if (state === "declined") {
      for (const side of [-3, 3]) { g.moveTo(px - 3, py - side); g.lineTo(px + 3, py + side); }
      g.stroke();
    } else if (state === "no offer") {
      g.arc(px, py, 3, 0, 2 * Math.PI);
      g.stroke();
    } else if (state !== "abandoned") {
      const up = rider.solo ? -1 : 1;
      for (const [dx, dy] of [[0, -5], [4.5, 3.5], [-4.5, 3.5]]) g.lineTo(px + dx, py + up * dy);
      g.fill();
    } else {
      g.fillRect(px - 4, py - 4, 8, 8);
    }
    marks.push({x: px, y: py, state, rider, text: () => offerOf(rider)});
  }

  function offerOf(rider) {
    const fate = rider.outcome === "served"
      ? `Picked up by vehicle ${rider.vehicle} at ${clockOf(rider.waitsUntil)}; paid ${rider.paid.toFixed(2)}`
      : rider.end === "abandoned" ? "Abandoned: " + rider.outcome.replaceAll("_", " ")
      : rider.end === "declined" ? "Declined" : "Left without an offer";
    const menu = [rider.percent >= 0 && `${rider.percent}% off a pooled ride`, rider.soloOffered && "a solo ride"];
    return `Request ${rider.id} at ${clockOf(rider.asked)}, fare ${rider.fare.toFixed(2)}\n`
      + `Offer: ${menu.filter(Boolean).join(", or ") || "none"}\n`
      + (rider.solo ? "Booked the solo ride\n" : "")
      + (rider.unservable ? "Set by rule, as no vehicle could serve it then\n" : "") + fate;
  }

  function drawTip(g) {
    const distance = mark => Math.hypot(mark.x - pointer.x, mark.y - pointer.y);
    const mark = pointer && marks.filter(m => distance(m) < 9).sort((a, b) => distance(a) - distance(b))[0];
    tip.style.display = mark ? "block" : "none";
    if (!mark) return;
    tip.textContent = mark.text();
    // The tip is wholly above or below its mark, on the side that has room for it.
    const fitsBelow = mark.y + 12 + tip.offsetHeight <= height;
    tip.style.left = Math.max(0, Math.min(mark.x + 12, width - tip.offsetWidth)) + "px";
    tip.style.top = (fitsBelow ? mark.y + 12 : mark.y - 12 - tip.offsetHeight) + "px";
    if (mark.rider) {
      g.beginPath();
      g.setLineDash([4, 3]);
      g.moveTo(mark.x, mark.y);
      g.lineTo(x(east[mark.rider.to]), y(north[mark.rider.to]));
      g.strokeStyle = "#222";
      g.stroke();
    }
  }

  function draw() {
    scrub.value = time;
    clock.textContent = clockOf(time);
    width = canvas.clientWidth;
    height = canvas.clientHeight;
    if (!width) return;
    scale = 0.95 * view.zoom * Math.min(width / (eastEnd - west + 1), height / (northEnd - south + 1));
    const shown = JSON.stringify([view, width, devicePixelRatio]);
    if (shown !== roadsDrawnFor) drawRoads();
    roadsDrawnFor = shown;
    const g = blank(canvas);
    g.drawImage(roads, 0, 0, width, height);
    g.lineWidth = 1.4;
    marks = [];
    vehicles.forEach(vehicle => drawVehicle(g, vehicle));
    for (const rider of riders) {
      const state = stateOf(rider, time);
      if (state) drawRider(g, rider, state);
    }
    loadCounts.forEach((show, load) => show(marks.filter(mark => mark.load === load).length));
    riderCounts.forEach(([state, show]) => show(marks.filter(mark => mark.state === state).length));
    drawTip(g);
  }

  // The controls

  let frame = null;
  function pause() {
    cancelAnimationFrame(frame);
    frame = null;
    play.textContent = "Play";
  }
  function advance(before) {
    frame = requestAnimationFrame(now => {
      time = Math.min(last, time + pace.value * Math.min(0.25, (now - (before ?? now)) / 1000));
      draw();
      if (time < last && canvas.isConnected) advance(now); else pause();
    });
  }
  play.onclick = () => {
    if (frame !== null) return pause();
    if (time >= last) time = first;
    play.textContent = "Pause";
    advance();
  };
  function zoom(factor, px = width / 2, py = height / 2) {
    const next = Math.max(1, Math.min(200, view.zoom * factor)), moved = 1 - view.zoom / next;
    view.east += moved * (px - width / 2) / scale;
    view.north -= moved * (py - height / 2) / scale;
    view.zoom = next;
    if (next === 1) Object.assign(view, {east: (west + eastEnd) / 2, north: (south + northEnd) / 2});
    draw();
  }
  scrub.oninput = () => { time = Number(scrub.value); draw(); };
  routes.onchange = draw;
  zoomIn.onclick = () => zoom(1.6);
  zoomOut.onclick = () => zoom(1 / 1.6);
  canvas.ondblclick = event => zoom(1.6, event.offsetX, event.offsetY);
  // In a notebook the plain wheel must keep scrolling the page.
  canvas.onwheel = event => {
    if (!event.ctrlKey && !event.metaKey && root.parentElement !== document.body) return;
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, event.offsetX, event.offsetY);
  };
  canvas.onpointermove = event => {
    if (event.buttons === 1 && pointer) {
      view.east -= (event.offsetX - pointer.x) / scale;
      view.north += (event.offsetY - pointer.y) / scale;
    }
    pointer = {x: event.offsetX, y: event.offsetY};
    draw();
  };
  canvas.onpointerleave = () => { pointer = null; draw(); };
  new ResizeObserver(draw).observe(canvas);
  draw();
}
