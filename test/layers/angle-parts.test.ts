import { expect, test } from "vitest";
import { pointsIn, workbook } from "../support/layers.js";

const read = (table) => {
  const { points, warnings } = pointsIn("p.csv", table);
  return { places: points.map(({ x, y }) => [x, y]), warnings };
};

test.each([
  ["lat_deg,lat_min,lon_deg,lon_min\n51,12,22,45", [22.75, 51.2]],
  ["Site,Latitude,,,Longitude,,\n,deg,min,sec,deg,min,sec\nA,50,12,36,10,30,9", [10.5025, 50.21]],
  ["Latitude,,,Longitude,,\n50,12,36,10,30,9", [10.5025, 50.21]],
  ["lat;lon;lat minutes;lon minutes\n-33;-0;7,5;30", [-0.5, -33.125]],
  ["lat,min,sec,,lon,min,sec,\n33,6,0,S,70,12,0,W", [-70.2, -33.1]],
  ["name,lat,NS,lon,EW\nA,33.1,S,70.1,W", [-70.1, -33.1]],
  ["lat,lon,lon_dir\n33.1,70.1,West", [-70.1, 33.1]],
  ["Latitude (°S),Longitude (°W)\n17.5,149.9", [-149.9, -17.5]],
  ["Latitude (degrees north),Longitude (degrees west)\n17.5,149.9", [-149.9, 17.5]],
])("an angle in parts is read whole: %j", (table, place) => {
  expect(read(table)).toEqual({
    places: [place],
    warnings: expect.stringMatching(/as one angle|as degrees west/),
  });
});

test.each([
  ["lat,lon,direction\n33.1,70.1,W", [70.1, 33.1]],
  ["lat,lon,min\n33.1,70.1,15", [70.1, 33.1]],
  ["lat,lon,lat_min,lat_max\n33,70,32,34", [70, 33]],
  ["lat_s,lon_w\n33.1,70.1", [70.1, 33.1]],
  ["Latitude (degrees),Longitude (degrees)\n33.1,70.1", [70.1, 33.1]],
  ["Latitude (°N/S),Longitude (°E/W)\n33.1,70.1", [70.1, 33.1]],
  ["Latitude (°S),Longitude (°W)\n-17.5,-149.9", [-149.9, -17.5]],
  ["lat,NS,lon,EW\n-33.1,S,-70.1,W", [-70.1, -33.1]],
])("what only resembles one is not: %j", (table, place) => {
  expect(read(table)).toEqual({
    places: [place],
    warnings: expect.not.stringMatching(/is read as|are read as/),
  });
});

test("each row has its own hemisphere, in a workbook too", () => {
  const rows = [
    ["lat", "N/S", "lon", "E/W"],
    [0.1, "S", 0.2, "E"],
    [0.3, "N", 0.4, "W"],
  ];
  expect(pointsIn("p.xlsx", workbook({ rows })).points).toEqual(
    expect.arrayContaining([
      { x: 0.2, y: -0.1 },
      { x: -0.4, y: 0.3 },
    ]),
  );
});

test("minutes that are none are warned of, with the size of the doubt", () => {
  expect(read("lat_deg,lat_min,lon_deg,lon_min\n51,72,22,45").warnings).toMatch(
    /line 2 .*"lat_min".* 110 km/,
  );
});
