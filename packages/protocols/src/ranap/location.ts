// Location reporting: 25.413 §9.2.1.16, §9.2.3.10, §9.2.3.11.
import { choice, enumerated, integer, optional, sequence, sequenceOf } from '@baton/asn1/per';
import { extensions, group } from './container.ts';
import { sai } from './identities.ts';

const extensible = { extensible: true };
const code = integer(0, 127);
const angle = integer(0, 179);

export const requestType = sequence(
  {
    event: enumerated(
      ['stopChangeOfServiceArea', 'direct', 'changeOfServiceArea'],
      ['stopDirect', 'periodic', 'stopPeriodic'],
    ),
    reportArea: enumerated(['serviceArea', 'geographicalArea'], []),
    accuracyCode: optional(code),
  },
  extensible,
);

const geographicalCoordinates = group({
  latitudeSign: enumerated(['north', 'south']),
  latitude: integer(0, 8388607),
  longitude: integer(-8388608, 8388607),
});
const point = group({ geographicalCoordinates });
const uncertaintyEllipse = sequence(
  { uncertaintySemiMajor: code, uncertaintySemiMinor: code, orientationOfMajorAxis: angle },
  extensible,
);
const altitudeAndDirection = sequence(
  { directionOfAltitude: enumerated(['height', 'depth']), altitude: integer(0, 32767) },
  extensible,
);

const geographicalArea = choice(
  {
    point,
    pointWithUncertainty: sequence({ geographicalCoordinates, iEExtensions: extensions(), uncertaintyCode: code }),
    polygon: sequenceOf(point, 1, 15),
  },
  {
    pointWithUncertaintyEllipse: group({ geographicalCoordinates, uncertaintyEllipse, confidence: code }),
    pointWithAltitude: group({ geographicalCoordinates, altitudeAndDirection }),
    pointWithAltitudeAndUncertaintyEllipsoid: group({
      geographicalCoordinates,
      altitudeAndDirection,
      uncertaintyEllipse,
      uncertaintyAltitude: code,
      confidence: code,
    }),
    ellipsoidArc: group({
      geographicalCoordinates,
      innerRadius: integer(0, 65535),
      uncertaintyRadius: code,
      offsetAngle: angle,
      includedAngle: angle,
      confidence: code,
    }),
  },
);

export const areaIdentity = choice({ sai, geographicalArea }, {});
