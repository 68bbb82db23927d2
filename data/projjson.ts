// Made by scripts/systems/projjson.py, with PROJ 9.1. Do not edit.
/*! Derived from the EPSG Dataset, which IOGP owns. Its terms apply: https://epsg.org/terms-of-use.html */
export const PARTS: string = `{"datum":{"type":"GeodeticReferenceFrame","name":"Anguilla 1957","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"type":"GeographicCRS","coordinate_system":{"subtype":"ellipsoidal","axis":[{"name":"Geodetic latitude","abbreviation":"Lat","direction":"north","unit":"degree"},{"name":"Geodetic longitude","abbreviation":"Lon","direction":"east","unit":"degree"}]}}
{"method":{"name":"Transverse Mercator","id":{"authority":"EPSG","code":9807}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"east","unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Antigua 1943","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Dominica 1945","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Grenada 1953","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Montserrat 1958","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"St. Kitts 1955","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"St. Lucia 1955","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"St. Vincent 1945","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum 1927 (CGQ77)","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"east","unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"north","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum 1927 (1976)","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Israel 1993","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Locodjo 1965","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Abidjan 1987","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Hanoi 1972","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"X","direction":"north","unit":"metre"},{"name":"Easting","abbreviation":"Y","direction":"east","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Hartebeesthoek94","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"method":{"name":"Transverse Mercator (South Orientated)","id":{"authority":"EPSG","code":9808}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Westing","abbreviation":"Y","direction":"west","unit":"metre"},{"name":"Southing","abbreviation":"X","direction":"south","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"CH1903+","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"method":{"name":"Hotine Oblique Mercator (variant B)","id":{"authority":"EPSG","code":9815}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8812}},{"name":"Azimuth of initial line","unit":"degree","id":{"authority":"EPSG","code":8813}},{"name":"Angle from Rectified to Skew Grid","unit":"degree","id":{"authority":"EPSG","code":8814}},{"name":"Scale factor on initial line","unit":"unity","id":{"authority":"EPSG","code":8815}},{"name":"Easting at projection centre","unit":"metre","id":{"authority":"EPSG","code":8816}},{"name":"Northing at projection centre","unit":"metre","id":{"authority":"EPSG","code":8817}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Rassadiran","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Datum 1950(1977)","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Madrid 1870 (Madrid)","ellipsoid":{"name":"Struve 1860","semi_major_axis":6378298.3,"inverse_flattening":294.73},"prime_meridian":{"name":"Madrid","longitude":-3.687375}}}
{"method":{"name":"Lambert Conic Conformal (1SP)","id":{"authority":"EPSG","code":9801}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"System of the Unified Trigonometrical Cadastral Network (Ferro)","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128},"prime_meridian":{"name":"Ferro","longitude":-17.6666666666667}}}
{"method":{"name":"Krovak","id":{"authority":"EPSG","code":9819}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of origin","unit":"degree","id":{"authority":"EPSG","code":8833}},{"name":"Co-latitude of cone axis","unit":"degree","id":{"authority":"EPSG","code":1036}},{"name":"Latitude of pseudo standard parallel","unit":"degree","id":{"authority":"EPSG","code":8818}},{"name":"Scale factor on pseudo standard parallel","unit":"unity","id":{"authority":"EPSG","code":8819}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Southing","abbreviation":"X","direction":"south","unit":"metre"},{"name":"Westing","abbreviation":"Y","direction":"west","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Mount Dillon","ellipsoid":{"name":"Clarke 1858","semi_major_axis":{"value":20926348,"unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}},"semi_minor_axis":{"value":20855233,"unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}}}}}
{"method":{"name":"Cassini-Soldner","id":{"authority":"EPSG","code":9806}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":{"type":"LinearUnit","name":"Clarke's link","conversion_factor":0.201166195164},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"Clarke's link","conversion_factor":0.201166195164},"id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"east","unit":{"type":"LinearUnit","name":"Clarke's link","conversion_factor":0.201166195164}},{"name":"Northing","abbreviation":"N","direction":"north","unit":{"type":"LinearUnit","name":"Clarke's link","conversion_factor":0.201166195164}}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Naparima 1955","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Libyan Datum 1979","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Chos Malal 1914","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Pampa del Castillo","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Hito XVIII 1963","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Carthage","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Yemen National Geodetic Network 1996","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"WGS 72 Transit Broadcast Ephemeris","frame_reference_epoch":1972,"ellipsoid":{"name":"WGS 72","semi_major_axis":6378135,"inverse_flattening":298.26}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Bissau","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Korean Datum 1985","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Qatar 1948","ellipsoid":{"name":"Helmert 1906","semi_major_axis":6378200,"inverse_flattening":298.3}}}
{"method":{"name":"Cassini-Soldner","id":{"authority":"EPSG","code":9806}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Greek Geodetic Reference System 1987","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Lake","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"New Zealand Geodetic Datum 2000","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"N","direction":"north","unit":"metre"},{"name":"Easting","abbreviation":"E","direction":"east","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Accra","ellipsoid":{"name":"War Office","semi_major_axis":6378300,"inverse_flattening":296}}}
{"method":{"name":"Transverse Mercator","id":{"authority":"EPSG","code":9807}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":{"type":"LinearUnit","name":"Gold Coast foot","conversion_factor":0.304799710181509},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"Gold Coast foot","conversion_factor":0.304799710181509},"id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"east","unit":{"type":"LinearUnit","name":"Gold Coast foot","conversion_factor":0.304799710181509}},{"name":"Northing","abbreviation":"N","direction":"north","unit":{"type":"LinearUnit","name":"Gold Coast foot","conversion_factor":0.304799710181509}}]}}
{"method":{"name":"Lambert Conic Conformal (2SP)","id":{"authority":"EPSG","code":9802}},"parameters":[{"name":"Latitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8821}},{"name":"Longitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8822}},{"name":"Latitude of 1st standard parallel","unit":"degree","id":{"authority":"EPSG","code":8823}},{"name":"Latitude of 2nd standard parallel","unit":"degree","id":{"authority":"EPSG","code":8824}},{"name":"Easting at false origin","unit":"metre","id":{"authority":"EPSG","code":8826}},{"name":"Northing at false origin","unit":"metre","id":{"authority":"EPSG","code":8827}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique Francais 1993 v1","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"IRENET95","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Sierra Leone Colony 1924","ellipsoid":{"name":"War Office","semi_major_axis":6378300,"inverse_flattening":296}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Sierra Leone 1968","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Luxembourg Reference Frame","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Pulkovo 1942(58)","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"method":{"name":"Oblique Stereographic","id":{"authority":"EPSG","code":9809}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"ETRF2000 Poland","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"x","direction":"north","unit":"metre"},{"name":"Easting","abbreviation":"y","direction":"east","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Azores Occidental Islands 1939","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Azores Central Islands 1948","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Azores Oriental Islands 1940","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"NAD83 (High Accuracy Reference Network)","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum_ensemble":{"name":"European Terrestrial Reference System 1989 ensemble","members":[{"name":"European Terrestrial Reference Frame 1989"},{"name":"European Terrestrial Reference Frame 1990"},{"name":"European Terrestrial Reference Frame 1991"},{"name":"European Terrestrial Reference Frame 1992"},{"name":"European Terrestrial Reference Frame 1993"},{"name":"European Terrestrial Reference Frame 1994"},{"name":"European Terrestrial Reference Frame 1996"},{"name":"European Terrestrial Reference Frame 1997"},{"name":"European Terrestrial Reference Frame 2000"},{"name":"European Terrestrial Reference Frame 2005"},{"name":"European Terrestrial Reference Frame 2014"}],"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101},"accuracy":"0.1","id":{"authority":"EPSG","code":6258}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Average Terrestrial System 1977","ellipsoid":{"name":"Average Terrestrial System 1977","semi_major_axis":6378135,"inverse_flattening":298.257}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Red Geodesica Venezolana","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum 1927","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"method":{"name":"Lambert Conic Conformal (2SP)","id":{"authority":"EPSG","code":9802}},"parameters":[{"name":"Latitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8821}},{"name":"Longitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8822}},{"name":"Latitude of 1st standard parallel","unit":"degree","id":{"authority":"EPSG","code":8823}},{"name":"Latitude of 2nd standard parallel","unit":"degree","id":{"authority":"EPSG","code":8824}},{"name":"Easting at false origin","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219},"id":{"authority":"EPSG","code":8826}},{"name":"Northing at false origin","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219},"id":{"authority":"EPSG","code":8827}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"east","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219}},{"name":"Northing","abbreviation":"Y","direction":"north","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219}}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum 1983","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Datum 1950","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Manoca 1962","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Qornoq 1927","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Scoresbysund 1952","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"method":{"name":"Lambert Conic Conformal (West Orientated)","id":{"authority":"EPSG","code":9826}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"Y","direction":"north","unit":"metre"},{"name":"Westing","abbreviation":"X","direction":"west","unit":"metre"}]}}
{"method":{"name":"Transverse Mercator","id":{"authority":"EPSG","code":9807}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048},"id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"east","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048}},{"name":"Northing","abbreviation":"Y","direction":"north","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048}}]}}
{"method":{"name":"Transverse Mercator","id":{"authority":"EPSG","code":9807}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219},"id":{"authority":"EPSG","code":8807}}]}
{"method":{"name":"Lambert Conic Conformal (2SP)","id":{"authority":"EPSG","code":9802}},"parameters":[{"name":"Latitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8821}},{"name":"Longitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8822}},{"name":"Latitude of 1st standard parallel","unit":"degree","id":{"authority":"EPSG","code":8823}},{"name":"Latitude of 2nd standard parallel","unit":"degree","id":{"authority":"EPSG","code":8824}},{"name":"Easting at false origin","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048},"id":{"authority":"EPSG","code":8826}},{"name":"Northing at false origin","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048},"id":{"authority":"EPSG","code":8827}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E(X)","direction":"east","unit":"metre"},{"name":"Northing","abbreviation":"N(Y)","direction":"north","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Ammassalik 1958","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Batavia","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum_ensemble":{"name":"World Geodetic System 1984 ensemble","members":[{"name":"World Geodetic System 1984 (Transit)"},{"name":"World Geodetic System 1984 (G730)"},{"name":"World Geodetic System 1984 (G873)"},{"name":"World Geodetic System 1984 (G1150)"},{"name":"World Geodetic System 1984 (G1674)"},{"name":"World Geodetic System 1984 (G1762)"},{"name":"World Geodetic System 1984 (G2139)"}],"ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563},"accuracy":"2.0","id":{"authority":"EPSG","code":6326}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Garoua","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kousseri","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Trinidad 1903","ellipsoid":{"name":"Clarke 1858","semi_major_axis":{"value":20926348,"unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}},"semi_minor_axis":{"value":20855233,"unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}}}}}
{"method":{"name":"Cassini-Soldner","id":{"authority":"EPSG","code":9806}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654},"id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"east","unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}},{"name":"Northing","abbreviation":"N","direction":"north","unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Campo Inchauspe","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Provisional South American Datum 1956","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Ain el Abd 1970","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Hong Kong 1980","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Xian 1980","ellipsoid":{"name":"IAG 1975","semi_major_axis":6378140,"inverse_flattening":298.257}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kartastokoordinaattijarjestelma (1966)","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"South Yemen","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Pulkovo 1942(83)","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Beijing 1954","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Japanese Geodetic Datum 2000","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Albanian 1987","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Pulkovo 1995","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Pulkovo 1942","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Tete","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Beduaram","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Qatar National Datum 1995","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Gunung Segara","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Porto Santo 1936","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Selvagem Grande","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"NAD83 Canadian Spatial Reference System","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Lisbon 1890 (Lisbon)","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128},"prime_meridian":{"name":"Lisbon","longitude":-9.13190611111111}}}
{"method":{"name":"Bonne (South Orientated)","id":{"authority":"EPSG","code":9828}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Southing","abbreviation":"P","direction":"south","unit":"metre"},{"name":"Westing","abbreviation":"M","direction":"west","unit":"metre"}]}}
{"method":{"name":"Albers Equal Area","id":{"authority":"EPSG","code":9822}},"parameters":[{"name":"Latitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8821}},{"name":"Longitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8822}},{"name":"Latitude of 1st standard parallel","unit":"degree","id":{"authority":"EPSG","code":8823}},{"name":"Latitude of 2nd standard parallel","unit":"degree","id":{"authority":"EPSG","code":8824}},{"name":"Easting at false origin","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219},"id":{"authority":"EPSG","code":8826}},{"name":"Northing at false origin","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219},"id":{"authority":"EPSG","code":8827}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Fort Marigot","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Guadeloupe 1948","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Centre Spatial Guyanais 1967","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique Francais Guyane 1995","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Martinique 1938","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique de la Reunion 1992","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Tahiti 52","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Tahaa 54","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"IGN72 Nuku Hiva","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Combani 1950","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"IGN56 Lifou","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Petrels 1972","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"method":{"name":"Polar Stereographic (variant C)","id":{"authority":"EPSG","code":9830}},"parameters":[{"name":"Latitude of standard parallel","unit":"degree","id":{"authority":"EPSG","code":8832}},{"name":"Longitude of origin","unit":"degree","id":{"authority":"EPSG","code":8833}},{"name":"Easting at false origin","unit":"metre","id":{"authority":"EPSG","code":8826}},{"name":"Northing at false origin","unit":"metre","id":{"authority":"EPSG","code":8827}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"north","meridian":{"longitude":-130},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"north","meridian":{"longitude":140},"unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Pointe Geologie Perroud 1950","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Saint Pierre et Miquelon 1950","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"MOP78","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"IGN53 Mare","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"ST84 Ile des Pins","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"ST71 Belep","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"NEA74 Noumea","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Grand Comoros","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"method":{"name":"Mercator (variant A)","id":{"authority":"EPSG","code":9804}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Makassar","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Monte Mario","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"method":{"name":"Albers Equal Area","id":{"authority":"EPSG","code":9822}},"parameters":[{"name":"Latitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8821}},{"name":"Longitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8822}},{"name":"Latitude of 1st standard parallel","unit":"degree","id":{"authority":"EPSG","code":8823}},{"name":"Latitude of 2nd standard parallel","unit":"degree","id":{"authority":"EPSG","code":8824}},{"name":"Easting at false origin","unit":"metre","id":{"authority":"EPSG","code":8826}},{"name":"Northing at false origin","unit":"metre","id":{"authority":"EPSG","code":8827}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"SWEREF99","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Rikets koordinatsystem 1990","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Stockholm 1938","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"method":{"name":"Polar Stereographic (variant B)","id":{"authority":"EPSG","code":9829}},"parameters":[{"name":"Latitude of standard parallel","unit":"degree","id":{"authority":"EPSG","code":8832}},{"name":"Longitude of origin","unit":"degree","id":{"authority":"EPSG","code":8833}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":90},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":0},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":160},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":70},"unit":"metre"}]}}
{"method":{"name":"Lambert Azimuthal Equal Area","id":{"authority":"EPSG","code":9820}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"Y","direction":"north","unit":"metre"},{"name":"Easting","abbreviation":"X","direction":"east","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Moznet (ITRF94)","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reykjavik 1900","ellipsoid":{"name":"Danish 1876","semi_major_axis":6377019.27,"inverse_flattening":300}}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Westing","abbreviation":"W","direction":"west","unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Hjorsey 1955","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Islands Net 1993","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Helle 1954","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Latvia 1992","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"IGN72 Grande Terre","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Porto Santo 1995","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Azores Oriental Islands 1995","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Azores Central Islands 1995","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Istituto Geografico Militaire 1995","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Deutsches Hauptdreiecksnetz","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"method":{"name":"Hotine Oblique Mercator (variant A)","id":{"authority":"EPSG","code":9812}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8812}},{"name":"Azimuth of initial line","unit":"degree","id":{"authority":"EPSG","code":8813}},{"name":"Angle from Rectified to Skew Grid","unit":"degree","id":{"authority":"EPSG","code":8814}},{"name":"Scale factor on initial line","unit":"unity","id":{"authority":"EPSG","code":8815}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Tokyo","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"American Samoa 1962","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"method":{"name":"Lambert Conic Conformal (1SP)","id":{"authority":"EPSG","code":9801}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219},"id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Gulshan 303","ellipsoid":{"name":"Everest 1830 (1937 Adjustment)","semi_major_axis":6377276.345,"inverse_flattening":300.8017}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Geocentric Datum of Australia 1994","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Australian Geodetic Datum 1966","ellipsoid":{"name":"Australian National Spheroid","semi_major_axis":6378160,"inverse_flattening":298.25}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Marco Geocentrico Nacional de Referencia","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Douala 1948","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Philippine Reference System 1992","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Vanua Levu 1915","ellipsoid":{"name":"Clarke 1880 (international foot)","semi_major_axis":{"value":20926202,"unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048}},"semi_minor_axis":{"value":20854895,"unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048}}}}}
{"method":{"name":"Hyperbolic Cassini-Soldner","id":{"authority":"EPSG","code":9833}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":{"type":"LinearUnit","name":"link","conversion_factor":0.201168},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"link","conversion_factor":0.201168},"id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"X","direction":"north","unit":{"type":"LinearUnit","name":"link","conversion_factor":0.201168}},{"name":"Easting","abbreviation":"Y","direction":"east","unit":{"type":"LinearUnit","name":"link","conversion_factor":0.201168}}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Viti Levu 1912","ellipsoid":{"name":"Clarke 1880 (international foot)","semi_major_axis":{"value":20926202,"unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048}},"semi_minor_axis":{"value":20854895,"unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048}}}}}
{"method":{"name":"Cassini-Soldner","id":{"authority":"EPSG","code":9806}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":{"type":"LinearUnit","name":"link","conversion_factor":0.201168},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"link","conversion_factor":0.201168},"id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Fiji 1956","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Faroe Datum 1954","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Indian 1960","ellipsoid":{"name":"Everest 1830 (1937 Adjustment)","semi_major_axis":6377276.345,"inverse_flattening":300.8017}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique de Nouvelle Caledonie 91-93","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"ST87 Ouvea","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kertau (RSO)","ellipsoid":{"name":"Everest 1830 (RSO 1969)","semi_major_axis":6377295.664,"inverse_flattening":300.8017}}}
{"method":{"name":"Hotine Oblique Mercator (variant A)","id":{"authority":"EPSG","code":9812}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8812}},{"name":"Azimuth of initial line","unit":"degree","id":{"authority":"EPSG","code":8813}},{"name":"Angle from Rectified to Skew Grid","unit":"degree","id":{"authority":"EPSG","code":8814}},{"name":"Scale factor on initial line","unit":"unity","id":{"authority":"EPSG","code":8815}},{"name":"False easting","unit":{"type":"LinearUnit","name":"British chain (Sears 1922 truncated)","conversion_factor":20.116756},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"British chain (Sears 1922 truncated)","conversion_factor":20.116756},"id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"east","unit":{"type":"LinearUnit","name":"British chain (Sears 1922 truncated)","conversion_factor":20.116756}},{"name":"Northing","abbreviation":"N","direction":"north","unit":{"type":"LinearUnit","name":"British chain (Sears 1922 truncated)","conversion_factor":20.116756}}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"fk89","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Libyan Geodetic Datum 2006","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Greenland 1996","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Final Datum 1958","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":-75},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":-165},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":-45},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":-135},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":-15},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":-105},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":15},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":-75},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":45},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":-45},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":75},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":-15},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":105},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":15},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":135},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":45},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":165},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":75},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":-165},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":105},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":-135},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":135},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":-105},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":165},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":-60},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":-150},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":0},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":-90},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":60},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":-30},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":120},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":30},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":180},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":90},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":-120},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":150},"unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Guam 1963","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"method":{"name":"Modified Azimuthal Equidistant","id":{"authority":"EPSG","code":9832}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique de la Polynesie Francaise","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Estonia 1992","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Estonia 1997","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"IGN63 Hiva Oa","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Fatu Iva 72","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Tahiti 79","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Moorea 87","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Maupiti 83","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Nakhl-e Ghanem","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kasai 1953","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"IGC 1962 Arc of the 6th Parallel South","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"IGN 1962 Kerguelen","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Le Pouce 1934","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Institut Geographique du Congo Belge 1955","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Mauritania 1999","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Lithuania 1994 (ETRS89)","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Mhast (onshore)","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Mhast (offshore)","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Egypt Gulf of Suez S-650 TL","ellipsoid":{"name":"Helmert 1906","semi_major_axis":6378200,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"IGN Astro 1960","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Geodetic Datum of Malaysia 2000","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"method":{"name":"Mercator (variant B)","id":{"authority":"EPSG","code":9805}},"parameters":[{"name":"Latitude of 1st standard parallel","unit":"degree","id":{"authority":"EPSG","code":8823}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"none","direction":"north","unit":"metre"},{"name":"Easting","abbreviation":"none","direction":"east","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Karbala 1979","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Nahrwan 1934","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Potsdam Datum/83","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Rauenberg Datum/83","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Vietnam 2000","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Hong Kong 1963","ellipsoid":{"name":"Clarke 1858","semi_major_axis":{"value":20926348,"unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}},"semi_minor_axis":{"value":20855233,"unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}}}}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"N","direction":"north","unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}},{"name":"Easting","abbreviation":"E","direction":"east","unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"south","meridian":{"longitude":45},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"south","meridian":{"longitude":135},"unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"SVY21","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"PDO Survey Datum 1993","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Jamaica 2001","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Fiji Geodetic Datum 1986","ellipsoid":{"name":"WGS 72","semi_major_axis":6378135,"inverse_flattening":298.26}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Dabola 1981","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"NAD83 (National Spatial Reference System 2007)","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Old Hawaiian","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"south","meridian":{"longitude":-90},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"south","meridian":{"longitude":0},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"south","meridian":{"longitude":-60},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"south","meridian":{"longitude":30},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"south","meridian":{"longitude":-10},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"south","meridian":{"longitude":80},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"south","meridian":{"longitude":50},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"south","meridian":{"longitude":140},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"south","meridian":{"longitude":100},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"south","meridian":{"longitude":-170},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"south","meridian":{"longitude":180},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"south","meridian":{"longitude":-90},"unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reunion 1947","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Croatian Terrestrial Reference System","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Bermuda 1957","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Bermuda 2000","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Pitcairn 2006","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Pitcairn 1967","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Slovenia Geodetic Datum 1996","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Hungarian Datum 1909","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Taiwan Datum 1967","ellipsoid":{"name":"GRS 1967 Modified","semi_major_axis":6378160,"inverse_flattening":298.25}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Taiwan Datum 1997","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"type":"GeodeticCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Geocentric X","abbreviation":"X","direction":"geocentricX","unit":"metre"},{"name":"Geocentric Y","abbreviation":"Y","direction":"geocentricY","unit":"metre"},{"name":"Geocentric Z","abbreviation":"Z","direction":"geocentricZ","unit":"metre"}]}}
{"type":"GeographicCRS","coordinate_system":{"subtype":"ellipsoidal","axis":[{"name":"Geodetic latitude","abbreviation":"Lat","direction":"north","unit":"degree"},{"name":"Geodetic longitude","abbreviation":"Lon","direction":"east","unit":"degree"},{"name":"Ellipsoidal height","abbreviation":"h","direction":"up","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Hu Tzu Shan 1950","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Ross Sea Region Geodetic Datum 2000","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"method":{"name":"Popular Visualisation Pseudo Mercator","id":{"authority":"EPSG","code":1024}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Iraqi Geospatial Reference System","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Helsinki 1960"}}
{"type":"VerticalCRS","coordinate_system":{"subtype":"vertical","axis":[{"name":"Gravity-related height","abbreviation":"H","direction":"up","unit":"metre"}]}}
{"type":"CompoundCRS"}
{"datum":{"type":"VerticalReferenceFrame","name":"N2000"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"MGI 1901","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"Y","direction":"east","unit":"metre"},{"name":"Northing","abbreviation":"X","direction":"north","unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Puerto Rico","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"north","meridian":{"longitude":90},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"north","meridian":{"longitude":0},"unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Katanga 1955","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"method":{"name":"Guam Projection","id":{"authority":"EPSG","code":9831}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"south","meridian":{"longitude":90},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"south","meridian":{"longitude":180},"unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"MOLDREF99","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique de la RDC 2005","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Chua","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Serbian Reference Network 1998","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Red Geodesica de Canarias 1995","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"method":{"name":"Equidistant Cylindrical","id":{"authority":"EPSG","code":1028}},"parameters":[{"name":"Latitude of 1st standard parallel","unit":"degree","id":{"authority":"EPSG","code":8823}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"VerticalReferenceFrame","name":"Dansk Vertikal Reference 1990"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Greek","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Madzansua","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Observatario","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"St. Lawrence Island","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"St. Paul Island","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"St. George Island","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kalianpur 1937","ellipsoid":{"name":"Everest 1830 (1937 Adjustment)","semi_major_axis":6377276.345,"inverse_flattening":300.8017}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kalianpur 1962","ellipsoid":{"name":"Everest 1830 (1962 Definition)","semi_major_axis":6377301.243,"inverse_flattening":300.8017255}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kalianpur 1975","ellipsoid":{"name":"Everest 1830 (1975 Definition)","semi_major_axis":6377299.151,"inverse_flattening":300.8017255}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"CH1903","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Swiss Terrestrial Reference System 1995","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"System of the Unified Trigonometrical Cadastral Network","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Korean Datum 1995","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Sistema de Referencia Geocentrico para America del Sur 1995","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Australian Antarctic Datum 1998","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"OSNI 1952","ellipsoid":{"name":"Airy 1830","semi_major_axis":6377563.396,"inverse_flattening":299.3249646}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Posiciones Geodesicas Argentinas 1998","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Egypt 1930","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Adindan","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Australian Geodetic Datum 1984","ellipsoid":{"name":"Australian National Spheroid","semi_major_axis":6378160,"inverse_flattening":298.25}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Afgooye","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Agadez","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Lisbon 1937","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Aratu","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Arc 1950","ellipsoid":{"name":"Clarke 1880 (Arc)","semi_major_axis":6378249.145,"inverse_flattening":293.4663077}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Arc 1960","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Barbados 1938","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau National Belge 1950","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Bogota 1975","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Bukit Rimpah","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Camacupa 1948","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Cape","ellipsoid":{"name":"Clarke 1880 (Arc)","semi_major_axis":6378249.145,"inverse_flattening":293.4663077}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Corrego Alegre 1970-72","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Deir ez Zor","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Egypt 1907","ellipsoid":{"name":"Helmert 1906","semi_major_axis":6378200,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Datum 1987","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Fahud","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Hungarian Datum 1972","ellipsoid":{"name":"GRS 1967","semi_major_axis":6378160,"inverse_flattening":298.247167427}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Indonesian Datum 1974","ellipsoid":{"name":"Indonesian National Spheroid","semi_major_axis":6378160,"inverse_flattening":298.247}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Indian 1954","ellipsoid":{"name":"Everest 1830 (1937 Adjustment)","semi_major_axis":6377276.345,"inverse_flattening":300.8017}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Indian 1975","ellipsoid":{"name":"Everest 1830 (1937 Adjustment)","semi_major_axis":6377276.345,"inverse_flattening":300.8017}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Jamaica 1875","ellipsoid":{"name":"Clarke 1880","semi_major_axis":{"value":20926202,"unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}},"semi_minor_axis":{"value":20854895,"unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}}}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Jamaica 1969","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kalianpur 1880","ellipsoid":{"name":"Everest (1830 Definition)","semi_major_axis":{"value":20922931.8,"unit":{"type":"LinearUnit","name":"Indian foot","conversion_factor":0.304799510248147}},"semi_minor_axis":{"value":20853374.58,"unit":{"type":"LinearUnit","name":"Indian foot","conversion_factor":0.304799510248147}}}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kandawala","ellipsoid":{"name":"Everest 1830 (1937 Adjustment)","semi_major_axis":6377276.345,"inverse_flattening":300.8017}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kertau 1968","ellipsoid":{"name":"Everest 1830 Modified","semi_major_axis":6377304.063,"inverse_flattening":300.8017}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kuwait Oil Company","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"La Canoa","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Leigon","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Liberia 1964","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Lome","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Luzon 1911","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Herat North","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Mahe 1971","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Malongo 1987","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Merchich","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Massawa","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Minna","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"M'poraloko","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Nahrwan 1967","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Naparima 1972","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"New Zealand Geodetic Datum 1949","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"NGO 1948","ellipsoid":{"name":"Bessel Modified","semi_major_axis":6377492.018,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Datum 73","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Nouvelle Triangulation Francaise","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"NSWC 9Z-2","ellipsoid":{"name":"NWL 9D","semi_major_axis":6378145,"inverse_flattening":298.25}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Ordnance Survey of Great Britain 1936","ellipsoid":{"name":"Airy 1830","semi_major_axis":6377563.396,"inverse_flattening":299.3249646}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"OSGB 1970 (SN)","ellipsoid":{"name":"Airy 1830","semi_major_axis":6377563.396,"inverse_flattening":299.3249646}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"OS (SN) 1980","ellipsoid":{"name":"Airy 1830","semi_major_axis":6377563.396,"inverse_flattening":299.3249646}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Palestine 1923","ellipsoid":{"name":"Clarke 1880 (Benoit)","semi_major_axis":6378300.789,"semi_minor_axis":6356566.435}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Congo 1960 Pointe Noire","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Qatar 1974","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Loma Quintana","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Amersfoort","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Sapper Hill 1943","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Schwarzeck","ellipsoid":{"name":"Bessel Namibia (GLM)","semi_major_axis":{"value":6377397.155,"unit":{"type":"LinearUnit","name":"German legal metre","conversion_factor":1.0000135965}},"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Serindung","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Tananarive 1925","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Timbalai 1948","ellipsoid":{"name":"Everest 1830 (1967 Definition)","semi_major_axis":6377298.556,"inverse_flattening":300.8017}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"TM65","ellipsoid":{"name":"Airy Modified 1849","semi_major_axis":6377340.189,"inverse_flattening":299.3249646}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Geodetic Datum of 1965","ellipsoid":{"name":"Airy Modified 1849","semi_major_axis":6377340.189,"inverse_flattening":299.3249646}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Trucial Coast 1948","ellipsoid":{"name":"Helmert 1906","semi_major_axis":6378200,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Voirol 1875","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Bern 1938","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Nord Sahara 1959","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Yacare","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Yoff","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Zanderij","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Militar-Geographische Institut","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau National Belge 1972","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Conakry 1905","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Dealul Piscului 1930","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"National Geodetic Network","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kuwait Utility","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"World Geodetic System 1972","frame_reference_epoch":1972,"ellipsoid":{"name":"WGS 72","semi_major_axis":6378135,"inverse_flattening":298.26}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique de Saint Pierre et Miquelon 2006","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique de Mayotte 2004","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Cadastre 1997","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"China 2000","ellipsoid":{"name":"CGCS2000","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Mexico ITRF92","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"New Beijing","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau de Reference des Antilles Francaises 1991","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"South American Datum 1969","ellipsoid":{"name":"GRS 1967 Modified","semi_major_axis":6378160,"inverse_flattening":298.25}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Point 58","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Lisbon 1890","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Iraq-Kuwait Boundary Datum 1992","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Datum 1979","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Voirol 1879","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Chatham Islands Datum 1971","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Chatham Islands Datum 1979","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Sistema de Referencia Geocentrico para las AmericaS 2000","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Vientiane 1982","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Lao 1993","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Lao National Datum 1997","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Jouik 1961","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Nouakchott 1965","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Gan 1970","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Posiciones Geodesicas Argentinas 1994","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Missao Hidrografico Angola y Sao Tome 1951","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Tern Island 1961","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Cocos Islands 1965","ellipsoid":{"name":"Australian National Spheroid","semi_major_axis":6378160,"inverse_flattening":298.25}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Iwo Jima 1945","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Astro DOS 71","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Marcus Island 1952","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Ascension Island 1958","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Ayabelle Lighthouse","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Bellevue","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Camp Area Astro","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Phoenix Islands 1966","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Cape Canaveral","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Solomon 1968","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Easter Island 1967","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"South Georgia 1968","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Grand Cayman Geodetic Datum 1959","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Diego Garcia 1969","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Johnston Island 1961","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Sister Islands Geodetic Datum 1961","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Midway 1961","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Pico de las Nieves 1984","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Santo 1965","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Marshall Islands 1960","ellipsoid":{"name":"Hough 1960","semi_major_axis":6378270,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Wake Island 1952","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Tristan 1968","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kusaie 1951","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Deception Island","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Geocentric datum of Korea","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Hong Kong 1963(67)","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"Parametry Zemli 1990","frame_reference_epoch":1990,"ellipsoid":{"name":"PZ-90","semi_major_axis":6378136,"inverse_flattening":298.257839303}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Datum Geodesi Nasional 1995","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"World Geodetic System 1966","frame_reference_epoch":1966,"ellipsoid":{"name":"NWL 9D","semi_major_axis":6378145,"inverse_flattening":298.25}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"CH1903 (Bern)","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128},"prime_meridian":{"name":"Bern","longitude":7.43958333333333}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Bogota 1975 (Bogota)","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297},"prime_meridian":{"name":"Bogota","longitude":-74.0809166666667}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Lisbon 1937 (Lisbon)","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297},"prime_meridian":{"name":"Lisbon","longitude":-9.13190611111111}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Makassar (Jakarta)","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128},"prime_meridian":{"name":"Jakarta","longitude":106.807719444444}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Militar-Geographische Institut (Ferro)","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128},"prime_meridian":{"name":"Ferro","longitude":-17.6666666666667}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Monte Mario (Rome)","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297},"prime_meridian":{"name":"Rome","longitude":12.4523333333333}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Nouvelle Triangulation Francaise (Paris)","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515},"prime_meridian":{"name":"Paris","longitude":{"value":2.5969213,"unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489}}}}}
{"type":"GeographicCRS","coordinate_system":{"subtype":"ellipsoidal","axis":[{"name":"Geodetic latitude","abbreviation":"Lat","direction":"north","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489}},{"name":"Geodetic longitude","abbreviation":"Lon","direction":"east","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489}}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau National Belge 1950 (Brussels)","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297},"prime_meridian":{"name":"Brussels","longitude":4.367975}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Tananarive 1925 (Paris)","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297},"prime_meridian":{"name":"Paris","longitude":{"value":2.5969213,"unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489}}}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Voirol 1875 (Paris)","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515},"prime_meridian":{"name":"Paris","longitude":{"value":2.5969213,"unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489}}}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Batavia (Jakarta)","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128},"prime_meridian":{"name":"Jakarta","longitude":106.807719444444}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Stockholm 1938 (Stockholm)","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128},"prime_meridian":{"name":"Stockholm","longitude":18.0582777777778}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Greek (Athens)","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128},"prime_meridian":{"name":"Athens","longitude":23.7163375}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Carthage (Paris)","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515},"prime_meridian":{"name":"Paris","longitude":{"value":2.5969213,"unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489}}}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"NGO 1948 (Oslo)","ellipsoid":{"name":"Bessel Modified","semi_major_axis":6377492.018,"inverse_flattening":299.1528128},"prime_meridian":{"name":"Oslo","longitude":10.7229166666667}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Gunung Segara (Jakarta)","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128},"prime_meridian":{"name":"Jakarta","longitude":106.807719444444}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Voirol 1879 (Paris)","ellipsoid":{"name":"Clarke 1880 (IGN)","semi_major_axis":6378249.2,"semi_minor_axis":6356515},"prime_meridian":{"name":"Paris","longitude":{"value":2.5969213,"unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489}}}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Sao Tome","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Principe","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"M","direction":"east","unit":"metre"},{"name":"Northing","abbreviation":"P","direction":"north","unit":"metre"}]}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 2005","frame_reference_epoch":2000,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Ancienne Triangulation Francaise (Paris)","ellipsoid":{"name":"Plessis 1817","semi_major_axis":6376523,"inverse_flattening":308.64},"prime_meridian":{"name":"Paris RGS","longitude":2.33720833333333}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 1988","frame_reference_epoch":1988,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 1989","frame_reference_epoch":1988,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 1990","frame_reference_epoch":1988,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 1991","frame_reference_epoch":1988,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 1992","frame_reference_epoch":1988,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 1993","frame_reference_epoch":1993,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 1994","frame_reference_epoch":1993,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 1996","frame_reference_epoch":1997,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 1997","frame_reference_epoch":1997,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 2000","frame_reference_epoch":1997,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Autonomous Regions of Portugal 2008","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"method":{"name":"Polar Stereographic (variant A)","id":{"authority":"EPSG","code":9810}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"south","meridian":{"longitude":90},"unit":"metre"},{"name":"Northing","abbreviation":"N","direction":"south","meridian":{"longitude":180},"unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Tokyo 1892","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"method":{"name":"Krovak (North Orientated)","id":{"authority":"EPSG","code":1041}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of origin","unit":"degree","id":{"authority":"EPSG","code":8833}},{"name":"Co-latitude of cone axis","unit":"degree","id":{"authority":"EPSG","code":1036}},{"name":"Latitude of pseudo standard parallel","unit":"degree","id":{"authority":"EPSG","code":8818}},{"name":"Scale factor on pseudo standard parallel","unit":"unity","id":{"authority":"EPSG","code":8819}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"System of the Unified Trigonometrical Cadastral Network/05 (Ferro)","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128},"prime_meridian":{"name":"Ferro","longitude":-17.6666666666667}}}
{"method":{"name":"Krovak Modified","id":{"authority":"EPSG","code":1042}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of origin","unit":"degree","id":{"authority":"EPSG","code":8833}},{"name":"Co-latitude of cone axis","unit":"degree","id":{"authority":"EPSG","code":1036}},{"name":"Latitude of pseudo standard parallel","unit":"degree","id":{"authority":"EPSG","code":8818}},{"name":"Scale factor on pseudo standard parallel","unit":"unity","id":{"authority":"EPSG","code":8819}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"method":{"name":"Krovak Modified (North Orientated)","id":{"authority":"EPSG","code":1043}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of origin","unit":"degree","id":{"authority":"EPSG","code":8833}},{"name":"Co-latitude of cone axis","unit":"degree","id":{"authority":"EPSG","code":1036}},{"name":"Latitude of pseudo standard parallel","unit":"degree","id":{"authority":"EPSG","code":8818}},{"name":"Scale factor on pseudo standard parallel","unit":"unity","id":{"authority":"EPSG","code":8819}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"System of the Unified Trigonometrical Cadastral Network/05","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Sri Lanka Datum 1999","ellipsoid":{"name":"Everest 1830 (1937 Adjustment)","semi_major_axis":6377276.345,"inverse_flattening":300.8017}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Geocentric Datum Brunei Darussalam 2009","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Turkish National Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Bhutan National Geodetic Datum","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Faroe Islands Vertical Reference 2009"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Islands Net 2004","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 2008","frame_reference_epoch":2005,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Posiciones Geodesicas Argentinas 2007","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Marco Geodesico Nacional de Bolivia","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"SIRGAS-Chile realization 1 epoch 2002","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Costa Rica 2005","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Sistema Geodesico Nacional de Panama MACARIO SOLIS","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Peru96","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"SIRGAS-ROU98","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"SIRGAS_ES2007.8","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Ocotepeque 1935","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Sibun Gorge 1922","ellipsoid":{"name":"Clarke 1858","semi_major_axis":{"value":20926348,"unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}},"semi_minor_axis":{"value":20855233,"unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654}}}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Panama-Colon 1911","ellipsoid":{"name":"Clarke 1866","semi_major_axis":6378206.4,"semi_minor_axis":6356583.8}}}
{"method":{"name":"American Polyconic","id":{"authority":"EPSG","code":9818}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":{"type":"LinearUnit","name":"Clarke's yard","conversion_factor":0.9143917962},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"Clarke's yard","conversion_factor":0.9143917962},"id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"east","unit":{"type":"LinearUnit","name":"Clarke's yard","conversion_factor":0.9143917962}},{"name":"Northing","abbreviation":"N","direction":"north","unit":{"type":"LinearUnit","name":"Clarke's yard","conversion_factor":0.9143917962}}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":180},"unit":"metre"},{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":-90},"unit":"metre"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique des Antilles Francaises 2009","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"North American Vertical Datum 1988"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Corrego Alegre 1961","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"South American Datum 1969(96)","ellipsoid":{"name":"GRS 1967 Modified","semi_major_axis":6378160,"inverse_flattening":298.25}}}
{"method":{"name":"American Polyconic","id":{"authority":"EPSG","code":9818}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Papua New Guinea Geodetic Datum 1994","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Deutsches Haupthoehennetz 1992"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Ukraine 2000","ellipsoid":{"name":"Krassowsky 1940","semi_major_axis":6378245,"inverse_flattening":298.3}}}
{"method":{"name":"Oblique Stereographic","id":{"authority":"EPSG","code":9809}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048},"id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"N","direction":"north","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048}},{"name":"Easting","abbreviation":"E","direction":"east","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048}}]}}
{"method":{"name":"Transverse Mercator","id":{"authority":"EPSG","code":9807}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654},"id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Fehmarnbelt Datum 2010","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Fehmarnbelt Vertical Reference 2010"}}
{"datum":{"type":"DynamicVerticalReferenceFrame","name":"Rikets hojdsystem 2000","frame_reference_epoch":2000}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Deutsche Bahn Reference System","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Nivellement General de la France - IGN69"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Nivellement General de la France - IGN78"}}
{"method":{"name":"Lambert Conic Conformal (1SP)","id":{"authority":"EPSG","code":9801}},"parameters":[{"name":"Latitude of natural origin","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Tonga Geodetic Datum 2005","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"south","meridian":{"longitude":57},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"south","meridian":{"longitude":147},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"south","meridian":{"longitude":108},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"south","meridian":{"longitude":-162},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"south","meridian":{"longitude":-165},"unit":"metre"},{"name":"Northing","abbreviation":"Y","direction":"south","meridian":{"longitude":-75},"unit":"metre"}]}}
{"datum":{"type":"DynamicVerticalReferenceFrame","name":"Norway Normal Null 2000","frame_reference_epoch":2000}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"east","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048}},{"name":"Northing","abbreviation":"N","direction":"north","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048}}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Cayman Islands Geodetic Datum 2011","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Norway Normal Null 1954"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Ostend"}}
{"method":{"name":"Lambert Conic Conformal (2SP Michigan)","id":{"authority":"EPSG","code":1051}},"parameters":[{"name":"Latitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8821}},{"name":"Longitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8822}},{"name":"Latitude of 1st standard parallel","unit":"degree","id":{"authority":"EPSG","code":8823}},{"name":"Latitude of 2nd standard parallel","unit":"degree","id":{"authority":"EPSG","code":8824}},{"name":"Easting at false origin","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219},"id":{"authority":"EPSG","code":8826}},{"name":"Northing at false origin","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219},"id":{"authority":"EPSG","code":8827}},{"name":"Ellipsoid scaling factor","unit":"unity","id":{"authority":"EPSG","code":1038}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Nepal 1981","ellipsoid":{"name":"Everest 1830 (1937 Adjustment)","semi_major_axis":6377276.345,"inverse_flattening":300.8017}}}
{"method":{"name":"Colombia Urban","id":{"authority":"EPSG","code":1052}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}},{"name":"Projection plane origin height","unit":"metre","id":{"authority":"EPSG","code":1039}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"NAD83 (Continuously Operating Reference Station 1996)","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Cyprus Geodetic Reference System 1993","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"NAD83 (National Spatial Reference System 2011)","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"NAD83 (National Spatial Reference System PA11)","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"NAD83 (National Spatial Reference System MA11)","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Mexico ITRF2008","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Canadian Geodetic Vertical Datum of 2013 (CGG2013)"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Japanese Geodetic Datum 2011","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Japanese Geodetic Datum 2000 (vertical)"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Japanese Geodetic Datum 2011 (vertical)"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Japanese Standard Levelling Datum 1972"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Rete Dinamica Nazionale 2008","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"method":{"name":"Lambert Conic Conformal (1SP)","id":{"authority":"EPSG","code":9801}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048},"id":{"authority":"EPSG","code":8807}}]}
{"method":{"name":"Hotine Oblique Mercator (variant A)","id":{"authority":"EPSG","code":9812}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8812}},{"name":"Azimuth of initial line","unit":"degree","id":{"authority":"EPSG","code":8813}},{"name":"Angle from Rectified to Skew Grid","unit":"degree","id":{"authority":"EPSG","code":8814}},{"name":"Scale factor on initial line","unit":"unity","id":{"authority":"EPSG","code":8815}},{"name":"False easting","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048},"id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Aden 1925","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Bekaa Valley 1920","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Bioko","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"South East Island 1943","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"VerticalReferenceFrame","name":"EGM2008 geoid"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Gambia","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Singapore Height Datum"}}
{"method":{"name":"Lambert Cylindrical Equal Area","id":{"authority":"EPSG","code":9835}},"parameters":[{"name":"Latitude of 1st standard parallel","unit":"degree","id":{"authority":"EPSG","code":8823}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"IGS08","frame_reference_epoch":2005,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"IG05 Intermediate Datum","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"IG05/12 Intermediate Datum","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"type":"GeographicCRS","coordinate_system":{"subtype":"ellipsoidal","axis":[{"name":"Geodetic longitude","abbreviation":"Lon","direction":"east","unit":"degree"},{"name":"Geodetic latitude","abbreviation":"Lat","direction":"north","unit":"degree"},{"name":"Ellipsoidal height","abbreviation":"h","direction":"up","unit":"metre"}]}}
{"type":"GeographicCRS","coordinate_system":{"subtype":"ellipsoidal","axis":[{"name":"Geodetic longitude","abbreviation":"Lon","direction":"east","unit":"degree"},{"name":"Geodetic latitude","abbreviation":"Lat","direction":"north","unit":"degree"}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique des Terres Australes et Antarctiques Francaises 2007","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Israeli Geodetic Datum 2005","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Israeli Geodetic Datum 2005(2012)","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Oman National Geodetic Datum 2014","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Rikets hojdsystem 1970"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Ordnance Datum Newlyn"}}
{"datum":{"type":"VerticalReferenceFrame","name":"National Geodetic Vertical Datum 1929"}}
{"type":"VerticalCRS","coordinate_system":{"subtype":"vertical","axis":[{"name":"Gravity-related height","abbreviation":"H","direction":"up","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219}}]}}
{"datum":{"type":"VerticalReferenceFrame","name":"European Vertical Reference Frame 2000"}}
{"datum":{"type":"VerticalReferenceFrame","name":"PDO Height Datum 1993"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Nivellement General de la France - Lallemand"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Japanese Standard Levelling Datum 1969"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Normaal Amsterdams Peil"}}
{"datum":{"type":"VerticalReferenceFrame","name":"European Vertical Reference Frame 2007"}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"World Geodetic System 1984 (G730)","frame_reference_epoch":1994,"ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"World Geodetic System 1984 (G873)","frame_reference_epoch":1997,"ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"World Geodetic System 1984 (G1150)","frame_reference_epoch":2001,"ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"World Geodetic System 1984 (G1674)","frame_reference_epoch":2005,"ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"World Geodetic System 1984 (G1762)","frame_reference_epoch":2005,"ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"Parametry Zemli 1990.02","frame_reference_epoch":2002,"ellipsoid":{"name":"PZ-90","semi_major_axis":6378136,"inverse_flattening":298.257839303}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"Parametry Zemli 1990.11","frame_reference_epoch":2010,"ellipsoid":{"name":"PZ-90","semi_major_axis":6378136,"inverse_flattening":298.257839303}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Geodezicheskaya Sistema Koordinat 2011","ellipsoid":{"name":"GSK-2011","semi_major_axis":6378136.5,"inverse_flattening":298.2564151}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kyrgyzstan Geodetic Datum 2006","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 2014","frame_reference_epoch":2010,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Bulgaria Geodetic System 2005","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"World Geodetic System 1984 (Transit)","frame_reference_epoch":1984,"ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Geocentric Datum of Australia 2020","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"St. Helena Tritan","ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"St. Helena Geodetic Datum 2015","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Terrestrial Reference Frame 1989","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Terrestrial Reference Frame 1990","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Terrestrial Reference Frame 1991","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Terrestrial Reference Frame 1992","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Terrestrial Reference Frame 1993","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Terrestrial Reference Frame 1994","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Terrestrial Reference Frame 1996","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Terrestrial Reference Frame 1997","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Terrestrial Reference Frame 2000","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Jamestown 1971"}}
{"datum":{"type":"VerticalReferenceFrame","name":"St. Helena Tritan Vertical Datum 2011"}}
{"datum":{"type":"VerticalReferenceFrame","name":"St. Helena Vertical Datum 2015"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Gusterberg (Ferro)","ellipsoid":{"name":"Zach 1812","semi_major_axis":6376045,"inverse_flattening":310},"prime_meridian":{"name":"Ferro","longitude":-17.6666666666667}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"St. Stephen (Ferro)","ellipsoid":{"name":"Zach 1812","semi_major_axis":6376045,"inverse_flattening":310},"prime_meridian":{"name":"Ferro","longitude":-17.6666666666667}}}
{"method":{"name":"Hotine Oblique Mercator (variant B)","id":{"authority":"EPSG","code":9815}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8812}},{"name":"Azimuth of initial line","unit":"degree","id":{"authority":"EPSG","code":8813}},{"name":"Angle from Rectified to Skew Grid","unit":"degree","id":{"authority":"EPSG","code":8814}},{"name":"Scale factor on initial line","unit":"unity","id":{"authority":"EPSG","code":8815}},{"name":"Easting at projection centre","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048},"id":{"authority":"EPSG","code":8816}},{"name":"Northing at projection centre","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048},"id":{"authority":"EPSG","code":8817}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum of 1983 (CSRS) version 6","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Islands Net 2016","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"IGS14","frame_reference_epoch":2010,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum of 1983 (CSRS96)","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum of 1983 (CSRS) version 2","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum of 1983 (CSRS) version 3","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum of 1983 (CSRS) version 4","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum of 1983 (CSRS) version 5","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum of 1983 (CSRS) version 7","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Greenland Vertical Reference 2000"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Greenland Vertical Reference 2016"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"System of the Unified Trigonometrical Cadastral Network [JTSK03]","ellipsoid":{"name":"Bessel 1841","semi_major_axis":6377397.155,"inverse_flattening":299.1528128}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Baltic 1957"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Terrestrial Reference Frame 2005","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"European Terrestrial Reference Frame 2014","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Hong Kong Geodetic","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Macao 1920","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Macao Geodetic Datum 2008","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"method":{"name":"Laborde Oblique Mercator","id":{"authority":"EPSG","code":9813}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8812}},{"name":"Azimuth of initial line","unit":"degree","id":{"authority":"EPSG","code":8813}},{"name":"Scale factor on initial line","unit":"unity","id":{"authority":"EPSG","code":8815}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"NAD83 (Federal Base Network)","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"NAD83 (High Accuracy Reference Network - Corrected)","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Serbian Spatial Reference System 2000","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Camacupa 2015","ellipsoid":{"name":"Clarke 1880 (RGS)","semi_major_axis":6378249.145,"inverse_flattening":293.465}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reference System de Angola 2013","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"type":"VerticalCRS","coordinate_system":{"subtype":"vertical","axis":[{"name":"Gravity-related height","abbreviation":"H","direction":"up","unit":{"type":"LinearUnit","name":"foot","conversion_factor":0.3048}}]}}
{"datum":{"type":"GeodeticReferenceFrame","name":"MOMRA Terrestrial Reference Frame 2000","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"method":{"name":"Equal Earth","id":{"authority":"EPSG","code":1078}},"parameters":[{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique de Wallis et Futuna 1996","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"CR-SIRGAS","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Datum Altimetrico de Costa Rica 1952"}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network DGF00P01","frame_reference_epoch":2000.4,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network DGF01P01","frame_reference_epoch":2000,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network DGF01P02","frame_reference_epoch":1998.4,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network DGF02P01","frame_reference_epoch":2000,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network DGF04P01","frame_reference_epoch":2003,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network DGF05P01","frame_reference_epoch":2004,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network DGF06P01","frame_reference_epoch":2004,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network DGF07P01","frame_reference_epoch":2004.5,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network DGF08P01","frame_reference_epoch":2004.5,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network SIR09P01","frame_reference_epoch":2005,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network SIR10P01","frame_reference_epoch":2005,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network SIR11P01","frame_reference_epoch":2005,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network SIR13P01","frame_reference_epoch":2012,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network SIR14P01","frame_reference_epoch":2013,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network SIR15P01","frame_reference_epoch":2013,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"SIRGAS Continuously Operating Network SIR17P01","frame_reference_epoch":2015,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"SIRGAS-Chile realization 2 epoch 2010","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"IGS97","frame_reference_epoch":1997,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"IGS00","frame_reference_epoch":1998,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"IGb00","frame_reference_epoch":1998,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"IGS05","frame_reference_epoch":2000,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"IGb08","frame_reference_epoch":2005,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum of 1983 (MARP00)","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"North American Datum of 1983 (PACP00)","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kosovo Reference System 2001","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"SIRGAS-Chile realization 3 epoch 2013","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"SIRGAS-Chile realization 4 epoch 2016","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Tapi Aike","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Ministerio de Marina Norte","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Ministerio de Marina Sur","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Lowest Astronomical Tide Netherlands"}}
{"type":"VerticalCRS","coordinate_system":{"subtype":"vertical","axis":[{"name":"Depth","abbreviation":"D","direction":"down","unit":"metre"}]}}
{"datum":{"type":"VerticalReferenceFrame","name":"Mean Sea Level Netherlands"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Oman National Geodetic Datum 2017","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"HS2 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"HS2 Vertical Reference Frame"}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"Australian Terrestrial Reference Frame 2014","frame_reference_epoch":2020,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"method":{"name":"Lambert Azimuthal Equal Area (Spherical)","id":{"authority":"EPSG","code":1027}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"datum":{"type":"GeodeticReferenceFrame","name":"Kingdom of Saudi Arabia Geodetic Reference Frame 2017","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"TPEN11 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"MML07 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"IGb14","frame_reference_epoch":2010,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"AbInvA96_2020 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Pico de las Nieves 1968","ellipsoid":{"name":"International 1924","semi_major_axis":6378388,"inverse_flattening":297}}}
{"datum":{"type":"VerticalReferenceFrame","name":"European Vertical Reference Frame 2019"}}
{"datum":{"type":"VerticalReferenceFrame","name":"European Vertical Reference Frame 2019 mean tide"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Ordnance Datum Newlyn (Offshore)"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Ordnance Datum Newlyn (Orkney Isles)"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Lerwick"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Stornoway"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Douglas"}}
{"datum":{"type":"VerticalReferenceFrame","name":"St. Marys"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Malin Head"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Belfast Lough"}}
{"datum_ensemble":{"name":"British Isles height ensemble","members":[{"name":"Malin Head"},{"name":"Belfast Lough"},{"name":"Ordnance Datum Newlyn"},{"name":"Ordnance Datum Newlyn (Offshore)"},{"name":"Ordnance Datum Newlyn (Orkney Isles)"},{"name":"Lerwick"},{"name":"Stornoway"},{"name":"Douglas"},{"name":"St. Marys"}],"accuracy":"0.4","id":{"authority":"EPSG","code":1288}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"GBK19 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Australian Vertical Working Surface"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Australian Height Datum"}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"Sistem Referensi Geospasial Indonesia 2013","frame_reference_epoch":2012,"ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"VerticalReferenceFrame","name":"European Vertical Reference Frame 2000 Austria"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Cayman Brac Vertical Datum 1961"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Grand Cayman Vertical Datum 1954"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Little Cayman Vertical Datum 1961"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Alicante"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Ceuta 2"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Ibiza"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Mallorca"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Menorca"}}
{"datum":{"type":"VerticalReferenceFrame","name":"El Hierro"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Fuerteventura"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Gran Canaria"}}
{"datum":{"type":"VerticalReferenceFrame","name":"La Gomera"}}
{"datum":{"type":"VerticalReferenceFrame","name":"La Palma"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Lanzarote"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Tenerife"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Kingdom of Saudi Arabia Vertical Reference Frame Jeddah 2014"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Sistema de Referencia Vertical Nacional 2016"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Puerto Rico Vertical Datum of 2002"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Virgin Islands Vertical Datum of 2009"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Guam Vertical Datum of 2004"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Northern Marianas Vertical Datum of 2003"}}
{"datum":{"type":"VerticalReferenceFrame","name":"American Samoa Vertical Datum of 2002"}}
{"datum":{"type":"VerticalReferenceFrame","name":"New Zealand Vertical Datum 2009"}}
{"datum":{"type":"VerticalReferenceFrame","name":"New Zealand Vertical Datum 2016"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Indonesian Geoid 2020 version 1"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Nivellement General Guyanais 1977"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Guadeloupe 1988"}}
{"datum":{"type":"VerticalReferenceFrame","name":"IGN 1988 LS"}}
{"datum":{"type":"VerticalReferenceFrame","name":"IGN 1988 MG"}}
{"datum":{"type":"VerticalReferenceFrame","name":"IGN 1988 SB"}}
{"datum":{"type":"VerticalReferenceFrame","name":"IGN 1988 SM"}}
{"datum":{"type":"VerticalReferenceFrame","name":"IGN 2008 LD"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Martinique 1987"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique Francais 1993 v2","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Nivellement General de Nouvelle Caledonie 2008"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Danger 1950"}}
{"datum":{"type":"VerticalReferenceFrame","name":"South Africa Land Levelling Datum"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Canadian Geodetic Vertical Datum of 2013 (CGG2013a) epoch 2010"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Lyon Turin Ferroviaire 2004","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Baltic 1986"}}
{"datum":{"type":"VerticalReferenceFrame","name":"European Vertical Reference Frame 2007 Poland"}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"Red Geodesica Para Mineria en Chile","frame_reference_epoch":2019,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Mean Sea Level"}}
{"datum":{"type":"VerticalReferenceFrame","name":"EGM96 geoid"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Genoa 1942"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Catania 1965"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Cagliari 1956"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"EOS21 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"World Geodetic System 1984 (G2139)","frame_reference_epoch":2016,"ellipsoid":{"name":"WGS 84","semi_major_axis":6378137,"inverse_flattening":298.257223563}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"ECML14_NB Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"EWR2 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"Reseau Geodesique Francais 1993 v2b","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"MRH21 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"MOLDOR11 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Norwegian Chart Datum"}}
{"method":{"name":"Transverse Mercator 3D","id":{"authority":"EPSG","code":1111}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"X","direction":"north","unit":"metre"},{"name":"Easting","abbreviation":"Y","direction":"east","unit":"metre"},{"name":"Ellipsoidal height","abbreviation":"h","direction":"up","unit":"metre"}]}}
{"datum":{"type":"VerticalReferenceFrame","name":"Nivellement General du Luxembourg 1995"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Deutsches Haupthoehennetz 2016"}}
{"datum":{"type":"VerticalReferenceFrame","name":"GNTRANS"}}
{"datum":{"type":"VerticalReferenceFrame","name":"GNTRANS2016"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"EBBWV14 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Landshaedarkerfi Islands 2004"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"HULLEE13 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"SCM22 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"GeodeticReferenceFrame","name":"FNL22 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"DynamicGeodeticReferenceFrame","name":"International Terrestrial Reference Frame 2020","frame_reference_epoch":2015,"ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Svalbard vertical datum 2006"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"MWC18 Intermediate Reference Frame","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Canadian Geodetic Vertical Datum of 2013 (CGG2013a) epoch 2002"}}
{"datum":{"type":"VerticalReferenceFrame","name":"Canadian Geodetic Vertical Datum of 2013 (CGG2013a) epoch 1997"}}
{"datum":{"type":"GeodeticReferenceFrame","name":"SIRGAS-Chile realization 5 epoch 2021","ellipsoid":{"name":"GRS 1980","semi_major_axis":6378137,"inverse_flattening":298.257222101}}}
{"datum":{"type":"VerticalReferenceFrame","name":"Indonesian Geoid 2020 version 2"}}
{"method":{"name":"Tunisia Mining Grid","id":{"authority":"EPSG","code":9816}},"parameters":[{"name":"Latitude of false origin","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8821}},{"name":"Longitude of false origin","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8822}},{"name":"Easting at false origin","unit":{"type":"LinearUnit","name":"kilometre","conversion_factor":1000},"id":{"authority":"EPSG","code":8826}},{"name":"Northing at false origin","unit":{"type":"LinearUnit","name":"kilometre","conversion_factor":1000},"id":{"authority":"EPSG","code":8827}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"X","direction":"east","unit":{"type":"LinearUnit","name":"kilometre","conversion_factor":1000}},{"name":"Northing","abbreviation":"Y","direction":"north","unit":{"type":"LinearUnit","name":"kilometre","conversion_factor":1000}}]}}
{"method":{"name":"Lambert Conic Near-Conformal","id":{"authority":"EPSG","code":9817}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"method":{"name":"Oblique Stereographic","id":{"authority":"EPSG","code":9809}},"parameters":[{"name":"Latitude of natural origin","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"method":{"name":"Lambert Conic Conformal (1SP)","id":{"authority":"EPSG","code":9801}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"Clarke's foot","conversion_factor":0.3047972654},"id":{"authority":"EPSG","code":8807}}]}
{"method":{"name":"Lambert Conic Conformal (1SP)","id":{"authority":"EPSG","code":9801}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":{"type":"LinearUnit","name":"Indian yard","conversion_factor":0.914398530744441},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"Indian yard","conversion_factor":0.914398530744441},"id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"east","unit":{"type":"LinearUnit","name":"Indian yard","conversion_factor":0.914398530744441}},{"name":"Northing","abbreviation":"N","direction":"north","unit":{"type":"LinearUnit","name":"Indian yard","conversion_factor":0.914398530744441}}]}}
{"method":{"name":"Hotine Oblique Mercator (variant A)","id":{"authority":"EPSG","code":9812}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8812}},{"name":"Azimuth of initial line","unit":"degree","id":{"authority":"EPSG","code":8813}},{"name":"Angle from Rectified to Skew Grid","unit":"degree","id":{"authority":"EPSG","code":8814}},{"name":"Scale factor on initial line","unit":"unity","id":{"authority":"EPSG","code":8815}},{"name":"False easting","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"US survey foot","conversion_factor":0.304800609601219},"id":{"authority":"EPSG","code":8807}}]}
{"method":{"name":"New Zealand Map Grid","id":{"authority":"EPSG","code":9811}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"method":{"name":"Transverse Mercator","id":{"authority":"EPSG","code":9807}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":{"type":"LinearUnit","name":"British yard (Sears 1922)","conversion_factor":0.914398414616029},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"British yard (Sears 1922)","conversion_factor":0.914398414616029},"id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"east","unit":{"type":"LinearUnit","name":"British yard (Sears 1922)","conversion_factor":0.914398414616029}},{"name":"Northing","abbreviation":"N","direction":"north","unit":{"type":"LinearUnit","name":"British yard (Sears 1922)","conversion_factor":0.914398414616029}}]}}
{"method":{"name":"Transverse Mercator (South Orientated)","id":{"authority":"EPSG","code":9808}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Longitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8802}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":{"type":"LinearUnit","name":"German legal metre","conversion_factor":1.0000135965},"id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":{"type":"LinearUnit","name":"German legal metre","conversion_factor":1.0000135965},"id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Westing","abbreviation":"Y","direction":"west","unit":{"type":"LinearUnit","name":"German legal metre","conversion_factor":1.0000135965}},{"name":"Southing","abbreviation":"X","direction":"south","unit":{"type":"LinearUnit","name":"German legal metre","conversion_factor":1.0000135965}}]}}
{"method":{"name":"Laborde Oblique Mercator","id":{"authority":"EPSG","code":9813}},"parameters":[{"name":"Latitude of projection centre","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8811}},{"name":"Longitude of projection centre","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8812}},{"name":"Azimuth of initial line","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8813}},{"name":"Scale factor on initial line","unit":"unity","id":{"authority":"EPSG","code":8815}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"method":{"name":"Hotine Oblique Mercator (variant B)","id":{"authority":"EPSG","code":9815}},"parameters":[{"name":"Latitude of projection centre","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8811}},{"name":"Longitude of projection centre","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8812}},{"name":"Azimuth of initial line","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8813}},{"name":"Angle from Rectified to Skew Grid","unit":{"type":"AngularUnit","name":"grad","conversion_factor":0.0157079632679489},"id":{"authority":"EPSG","code":8814}},{"name":"Scale factor on initial line","unit":"unity","id":{"authority":"EPSG","code":8815}},{"name":"Easting at projection centre","unit":"metre","id":{"authority":"EPSG","code":8816}},{"name":"Northing at projection centre","unit":"metre","id":{"authority":"EPSG","code":8817}}]}
{"method":{"name":"Hotine Oblique Mercator (variant B)","id":{"authority":"EPSG","code":9815}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8812}},{"name":"Azimuth of initial line","unit":"degree","id":{"authority":"EPSG","code":8813}},{"name":"Angle from Rectified to Skew Grid","unit":"degree","id":{"authority":"EPSG","code":8814}},{"name":"Scale factor on initial line","unit":"unity","id":{"authority":"EPSG","code":8815}},{"name":"Easting at projection centre","unit":{"type":"LinearUnit","name":"British chain (Sears 1922)","conversion_factor":20.1167651215526},"id":{"authority":"EPSG","code":8816}},{"name":"Northing at projection centre","unit":{"type":"LinearUnit","name":"British chain (Sears 1922)","conversion_factor":20.1167651215526},"id":{"authority":"EPSG","code":8817}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"east","unit":{"type":"LinearUnit","name":"British chain (Sears 1922)","conversion_factor":20.1167651215526}},{"name":"Northing","abbreviation":"N","direction":"north","unit":{"type":"LinearUnit","name":"British chain (Sears 1922)","conversion_factor":20.1167651215526}}]}}
{"method":{"name":"Hotine Oblique Mercator (variant B)","id":{"authority":"EPSG","code":9815}},"parameters":[{"name":"Latitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8811}},{"name":"Longitude of projection centre","unit":"degree","id":{"authority":"EPSG","code":8812}},{"name":"Azimuth of initial line","unit":"degree","id":{"authority":"EPSG","code":8813}},{"name":"Angle from Rectified to Skew Grid","unit":"degree","id":{"authority":"EPSG","code":8814}},{"name":"Scale factor on initial line","unit":"unity","id":{"authority":"EPSG","code":8815}},{"name":"Easting at projection centre","unit":{"type":"LinearUnit","name":"British foot (Sears 1922)","conversion_factor":0.304799471538676},"id":{"authority":"EPSG","code":8816}},{"name":"Northing at projection centre","unit":{"type":"LinearUnit","name":"British foot (Sears 1922)","conversion_factor":0.304799471538676},"id":{"authority":"EPSG","code":8817}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Easting","abbreviation":"E","direction":"east","unit":{"type":"LinearUnit","name":"British foot (Sears 1922)","conversion_factor":0.304799471538676}},{"name":"Northing","abbreviation":"N","direction":"north","unit":{"type":"LinearUnit","name":"British foot (Sears 1922)","conversion_factor":0.304799471538676}}]}}
{"method":{"name":"Lambert Conic Conformal (2SP Belgium)","id":{"authority":"EPSG","code":9803}},"parameters":[{"name":"Latitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8821}},{"name":"Longitude of false origin","unit":"degree","id":{"authority":"EPSG","code":8822}},{"name":"Latitude of 1st standard parallel","unit":"degree","id":{"authority":"EPSG","code":8823}},{"name":"Latitude of 2nd standard parallel","unit":"degree","id":{"authority":"EPSG","code":8824}},{"name":"Easting at false origin","unit":"metre","id":{"authority":"EPSG","code":8826}},{"name":"Northing at false origin","unit":"metre","id":{"authority":"EPSG","code":8827}}]}
{"method":{"name":"Transverse Mercator Zoned Grid System","id":{"authority":"EPSG","code":9824}},"parameters":[{"name":"Latitude of natural origin","unit":"degree","id":{"authority":"EPSG","code":8801}},{"name":"Initial longitude","unit":"degree","id":{"authority":"EPSG","code":8830}},{"name":"Zone width","unit":"degree","id":{"authority":"EPSG","code":8831}},{"name":"Scale factor at natural origin","unit":"unity","id":{"authority":"EPSG","code":8805}},{"name":"False easting","unit":"metre","id":{"authority":"EPSG","code":8806}},{"name":"False northing","unit":"metre","id":{"authority":"EPSG","code":8807}}]}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"N","direction":"south","meridian":{"longitude":180},"unit":"metre"},{"name":"Easting","abbreviation":"E","direction":"south","meridian":{"longitude":90},"unit":"metre"}]}}
{"type":"ProjectedCRS","coordinate_system":{"subtype":"Cartesian","axis":[{"name":"Northing","abbreviation":"N","direction":"north","meridian":{"longitude":0},"unit":"metre"},{"name":"Easting","abbreviation":"E","direction":"north","meridian":{"longitude":90},"unit":"metre"}]}}`;

export const SYSTEMS: string = `2000,"Anguilla 1957 / British West Indies Grid",3,4600,2,0,-62,0.9995,400000,0
2001,"Antigua 1943 / British West Indies Grid",3,4601,2,0,-62,0.9995,400000,0
2002,"Dominica 1945 / British West Indies Grid",3,4602,2,0,-62,0.9995,400000,0
2003,"Grenada 1953 / British West Indies Grid",3,4603,2,0,-62,0.9995,400000,0
2004,"Montserrat 1958 / British West Indies Grid",3,4604,2,0,-62,0.9995,400000,0
2005,"St. Kitts 1955 / British West Indies Grid",3,4605,2,0,-62,0.9995,400000,0
2006,"St. Lucia 1955 / British West Indies Grid",3,4606,2,0,-62,0.9995,400000,0
2007,"St. Vincent 45 / British West Indies Grid",3,4607,2,0,-62,0.9995,400000,0
2009,"NAD27(CGQ77) / SCoPQ zone 3",12,4609,2,0,-58.5,0.9999,304800,0
2010,"NAD27(CGQ77) / SCoPQ zone 4",12,4609,2,0,-61.5,0.9999,304800,0
2011,"NAD27(CGQ77) / SCoPQ zone 5",12,4609,2,0,-64.5,0.9999,304800,0
2012,"NAD27(CGQ77) / SCoPQ zone 6",12,4609,2,0,-67.5,0.9999,304800,0
2013,"NAD27(CGQ77) / SCoPQ zone 7",12,4609,2,0,-70.5,0.9999,304800,0
2014,"NAD27(CGQ77) / SCoPQ zone 8",12,4609,2,0,-73.5,0.9999,304800,0
2015,"NAD27(CGQ77) / SCoPQ zone 9",12,4609,2,0,-76.5,0.9999,304800,0
2016,"NAD27(CGQ77) / SCoPQ zone 10",12,4609,2,0,-79.5,0.9999,304800,0
2017,"NAD27(76) / MTM zone 8",12,4608,2,0,-73.5,0.9999,304800,0
2018,"NAD27(76) / MTM zone 9",12,4608,2,0,-76.5,0.9999,304800,0
2019,"NAD27(76) / MTM zone 10",12,4608,2,0,-79.5,0.9999,304800,0
2020,"NAD27(76) / MTM zone 11",3,4608,2,0,-82.5,0.9999,304800,0
2021,"NAD27(76) / MTM zone 12",3,4608,2,0,-81,0.9999,304800,0
2022,"NAD27(76) / MTM zone 13",3,4608,2,0,-84,0.9999,304800,0
2023,"NAD27(76) / MTM zone 14",3,4608,2,0,-87,0.9999,304800,0
2024,"NAD27(76) / MTM zone 15",3,4608,2,0,-90,0.9999,304800,0
2025,"NAD27(76) / MTM zone 16",3,4608,2,0,-93,0.9999,304800,0
2026,"NAD27(76) / MTM zone 17",3,4608,2,0,-96,0.9999,304800,0
2027,"NAD27(76) / UTM zone 15N",3,4608,2,0,-93,0.9996,500000,0
2028,"NAD27(76) / UTM zone 16N",3,4608,2,0,-87,0.9996,500000,0
2029,"NAD27(76) / UTM zone 17N",3,4608,2,0,-81,0.9996,500000,0
2030,"NAD27(76) / UTM zone 18N",3,4608,2,0,-75,0.9996,500000,0
2031,"NAD27(CGQ77) / UTM zone 17N",3,4609,2,0,-81,0.9996,500000,0
2032,"NAD27(CGQ77) / UTM zone 18N",3,4609,2,0,-75,0.9996,500000,0
2033,"NAD27(CGQ77) / UTM zone 19N",3,4609,2,0,-69,0.9996,500000,0
2034,"NAD27(CGQ77) / UTM zone 20N",3,4609,2,0,-63,0.9996,500000,0
2035,"NAD27(CGQ77) / UTM zone 21N",3,4609,2,0,-57,0.9996,500000,0
2039,"Israel 1993 / Israeli TM Grid",3,4141,2,31.7343936111111,35.2045169444444,1.0000067,219529.584,626907.39
2040,"Locodjo 1965 / UTM zone 30N",3,4142,2,0,-3,0.9996,500000,0
2041,"Abidjan 1987 / UTM zone 30N",3,4143,2,0,-3,0.9996,500000,0
2042,"Locodjo 1965 / UTM zone 29N",3,4142,2,0,-9,0.9996,500000,0
2043,"Abidjan 1987 / UTM zone 29N",3,4143,2,0,-9,0.9996,500000,0
2044,"Hanoi 1972 / Gauss-Kruger zone 18",18,4147,2,0,105,1,18500000,0
2045,"Hanoi 1972 / Gauss-Kruger zone 19",18,4147,2,0,111,1,19500000,0
2046,"Hartebeesthoek94 / Lo15",21,4148,20,0,15,1,0,0
2047,"Hartebeesthoek94 / Lo17",21,4148,20,0,17,1,0,0
2048,"Hartebeesthoek94 / Lo19",21,4148,20,0,19,1,0,0
2049,"Hartebeesthoek94 / Lo21",21,4148,20,0,21,1,0,0
2050,"Hartebeesthoek94 / Lo23",21,4148,20,0,23,1,0,0
2051,"Hartebeesthoek94 / Lo25",21,4148,20,0,25,1,0,0
2052,"Hartebeesthoek94 / Lo27",21,4148,20,0,27,1,0,0
2053,"Hartebeesthoek94 / Lo29",21,4148,20,0,29,1,0,0
2054,"Hartebeesthoek94 / Lo31",21,4148,20,0,31,1,0,0
2055,"Hartebeesthoek94 / Lo33",21,4148,20,0,33,1,0,0
2056,"CH1903+ / LV95",3,4150,23,46.9524055555556,7.43958333333333,90,90,1,2600000,1200000
2057,"Rassadiran / Nakhl e Taqi",3,4153,23,27.5188288055556,52.6035391666667,0.571661194444444,0.571661194444444,0.999895934,658377.437,3044969.194
2058,"ED50(ED77) / UTM zone 38N",3,4154,2,0,45,0.9996,500000,0
2059,"ED50(ED77) / UTM zone 39N",3,4154,2,0,51,0.9996,500000,0
2060,"ED50(ED77) / UTM zone 40N",3,4154,2,0,57,0.9996,500000,0
2061,"ED50(ED77) / UTM zone 41N",3,4154,2,0,63,0.9996,500000,0
2062,"Madrid 1870 (Madrid) / Spain LCC",12,4903,27,40,0,0.9988085293,600000,600000
2065,"S-JTSK (Ferro) / Krovak",30,4818,29,49.5,42.5,30.2881397527778,78.5,0.9999,0,0
2066,"Mount Dillon / Tobago Grid",33,4157,32,11.2521786111111,-60.6860088888889,187500,180000
2067,"Naparima 1955 / UTM zone 20N",3,4158,2,0,-63,0.9996,500000,0
2068,"ELD79 / Libya zone 5",12,4159,2,0,9,0.9999,200000,0
2069,"ELD79 / Libya zone 6",12,4159,2,0,11,0.9999,200000,0
2070,"ELD79 / Libya zone 7",12,4159,2,0,13,0.9999,200000,0
2071,"ELD79 / Libya zone 8",12,4159,2,0,15,0.9999,200000,0
2072,"ELD79 / Libya zone 9",12,4159,2,0,17,0.9999,200000,0
2073,"ELD79 / Libya zone 10",12,4159,2,0,19,0.9999,200000,0
2074,"ELD79 / Libya zone 11",12,4159,2,0,21,0.9999,200000,0
2075,"ELD79 / Libya zone 12",12,4159,2,0,23,0.9999,200000,0
2076,"ELD79 / Libya zone 13",12,4159,2,0,25,0.9999,200000,0
2077,"ELD79 / UTM zone 32N",3,4159,2,0,9,0.9996,500000,0
2078,"ELD79 / UTM zone 33N",3,4159,2,0,15,0.9996,500000,0
2079,"ELD79 / UTM zone 34N",3,4159,2,0,21,0.9996,500000,0
2080,"ELD79 / UTM zone 35N",3,4159,2,0,27,0.9996,500000,0
2081,"Chos Malal 1914 / Argentina 2",18,4160,2,-90,-69,1,2500000,0
2082,"Pampa del Castillo / Argentina 2",18,4161,2,-90,-69,1,2500000,0
2083,"Hito XVIII 1963 / Argentina 2",18,4254,2,-90,-69,1,2500000,0
2084,"Hito XVIII 1963 / UTM zone 19S",3,4254,2,0,-69,0.9996,500000,10000000
2087,"ELD79 / TM 12 NE",3,4159,2,0,12,0.9996,500000,0
2088,"Carthage / TM 11 NE",3,4223,2,0,11,0.9996,500000,0
2089,"Yemen NGN96 / UTM zone 38N",3,4163,2,0,45,0.9996,500000,0
2090,"Yemen NGN96 / UTM zone 39N",3,4163,2,0,51,0.9996,500000,0
2093,"Hanoi 1972 / GK 106 NE",18,4147,2,0,106,1,500000,0
2094,"WGS 72BE / TM 106 NE",3,4324,2,0,106,0.9996,500000,0
2095,"Bissau / UTM zone 28N",3,4165,2,0,-15,0.9996,500000,0
2096,"Korean 1985 / East Belt",18,4162,2,38,129,1,200000,500000
2097,"Korean 1985 / Central Belt",18,4162,2,38,127,1,200000,500000
2098,"Korean 1985 / West Belt",18,4162,2,38,125,1,200000,500000
2099,"Qatar 1948 / Qatar Grid",3,4286,45,25.3823611111111,50.7613888888889,100000,100000
2100,"GGRS87 / Greek Grid",3,4121,2,0,24,0.9996,500000,0
2101,"Lake / Maracaibo Grid M1",12,4249,27,10.1666666666667,-71.6056177777778,1,0,-52684.972
2102,"Lake / Maracaibo Grid",12,4249,27,10.1666666666667,-71.6056177777778,1,200000,147315.028
2103,"Lake / Maracaibo Grid M3",12,4249,27,10.1666666666667,-71.6056177777778,1,500000,447315.028
2104,"Lake / Maracaibo La Rosa Grid",12,4249,27,10.1666666666667,-71.6056177777778,1,-17044,-23139.97
2105,"NZGD2000 / Mount Eden 2000",49,4167,2,-36.8797222222222,174.764166666667,0.9999,400000,800000
2106,"NZGD2000 / Bay of Plenty 2000",49,4167,2,-37.7611111111111,176.466111111111,1,400000,800000
2107,"NZGD2000 / Poverty Bay 2000",49,4167,2,-38.6244444444444,177.885555555556,1,400000,800000
2108,"NZGD2000 / Hawkes Bay 2000",49,4167,2,-39.6508333333333,176.673611111111,1,400000,800000
2109,"NZGD2000 / Taranaki 2000",49,4167,2,-39.1355555555556,174.227777777778,1,400000,800000
2110,"NZGD2000 / Tuhirangi 2000",49,4167,2,-39.5122222222222,175.64,1,400000,800000
2111,"NZGD2000 / Wanganui 2000",49,4167,2,-40.2419444444444,175.488055555556,1,400000,800000
2112,"NZGD2000 / Wairarapa 2000",49,4167,2,-40.9252777777778,175.647222222222,1,400000,800000
2113,"NZGD2000 / Wellington 2000",49,4167,2,-41.3011111111111,174.776388888889,1,400000,800000
2114,"NZGD2000 / Collingwood 2000",49,4167,2,-40.7147222222222,172.671944444444,1,400000,800000
2115,"NZGD2000 / Nelson 2000",49,4167,2,-41.2744444444444,173.299166666667,1,400000,800000
2116,"NZGD2000 / Karamea 2000",49,4167,2,-41.2897222222222,172.108888888889,1,400000,800000
2117,"NZGD2000 / Buller 2000",49,4167,2,-41.8105555555556,171.581111111111,1,400000,800000
2118,"NZGD2000 / Grey 2000",49,4167,2,-42.3336111111111,171.549722222222,1,400000,800000
2119,"NZGD2000 / Amuri 2000",49,4167,2,-42.6888888888889,173.01,1,400000,800000
2120,"NZGD2000 / Marlborough 2000",49,4167,2,-41.5444444444444,173.801944444444,1,400000,800000
2121,"NZGD2000 / Hokitika 2000",49,4167,2,-42.8861111111111,170.979722222222,1,400000,800000
2122,"NZGD2000 / Okarito 2000",49,4167,2,-43.11,170.260833333333,1,400000,800000
2123,"NZGD2000 / Jacksons Bay 2000",49,4167,2,-43.9777777777778,168.606111111111,1,400000,800000
2124,"NZGD2000 / Mount Pleasant 2000",49,4167,2,-43.5905555555556,172.726944444444,1,400000,800000
2125,"NZGD2000 / Gawler 2000",49,4167,2,-43.7486111111111,171.360555555556,1,400000,800000
2126,"NZGD2000 / Timaru 2000",49,4167,2,-44.4019444444444,171.057222222222,1,400000,800000
2127,"NZGD2000 / Lindis Peak 2000",49,4167,2,-44.735,169.4675,1,400000,800000
2128,"NZGD2000 / Mount Nicholas 2000",49,4167,2,-45.1327777777778,168.398611111111,1,400000,800000
2129,"NZGD2000 / Mount York 2000",49,4167,2,-45.5636111111111,167.738611111111,1,400000,800000
2130,"NZGD2000 / Observation Point 2000",49,4167,2,-45.8161111111111,170.628333333333,1,400000,800000
2131,"NZGD2000 / North Taieri 2000",49,4167,2,-45.8613888888889,170.2825,0.99996,400000,800000
2132,"NZGD2000 / Bluff 2000",49,4167,2,-46.6,168.342777777778,1,400000,800000
2133,"NZGD2000 / UTM zone 58S",3,4167,2,0,165,0.9996,500000,10000000
2134,"NZGD2000 / UTM zone 59S",3,4167,2,0,171,0.9996,500000,10000000
2135,"NZGD2000 / UTM zone 60S",3,4167,2,0,177,0.9996,500000,10000000
2136,"Accra / Ghana National Grid",52,4168,51,4.66666666666667,-1,0.99975,900000,0
2137,"Accra / TM 1 NW",3,4168,2,0,-1,0.9996,500000,0
2138,"NAD27(CGQ77) / Quebec Lambert",12,4609,53,44,-68.5,60,46,0,0
2154,"RGF93 v1 / Lambert-93",12,4171,53,46.5,3,49,44,700000,6600000
2157,"IRENET95 / Irish Transverse Mercator",3,4173,2,53.5,-8,0.99982,600000,750000
2158,"IRENET95 / UTM zone 29N",3,4173,2,0,-9,0.9996,500000,0
2159,"Sierra Leone 1924 / New Colony Grid",52,4174,51,6.66666666666667,-12,1,500000,0
2160,"Sierra Leone 1924 / New War Office Grid",52,4174,51,6.66666666666667,-12,1,800000,600000
2161,"Sierra Leone 1968 / UTM zone 28N",3,4175,2,0,-15,0.9996,500000,0
2162,"Sierra Leone 1968 / UTM zone 29N",3,4175,2,0,-9,0.9996,500000,0
2164,"Locodjo 1965 / TM 5 NW",3,4142,2,0,-5,0.9996,500000,0
2165,"Abidjan 1987 / TM 5 NW",3,4143,2,0,-5,0.9996,500000,0
2169,"LUREF / Luxembourg TM",18,4181,2,49.8333333333333,6.16666666666667,1,80000,100000
2172,"Pulkovo 1942(58) / Poland zone II",18,4179,60,53.0019444444444,21.5027777777778,0.9998,4603000,5806000
2173,"Pulkovo 1942(58) / Poland zone III",18,4179,60,53.5833333333333,17.0083333333333,0.9998,3501000,5999000
2174,"Pulkovo 1942(58) / Poland zone IV",18,4179,60,51.6708333333333,16.6722222222222,0.9998,3703000,5627000
2175,"Pulkovo 1942(58) / Poland zone V",18,4179,2,0,18.9583333333333,0.999983,237000,-4700000
2176,"ETRF2000-PL / CS2000/15",62,9702,2,0,15,0.999923,5500000,0
2177,"ETRF2000-PL / CS2000/18",62,9702,2,0,18,0.999923,6500000,0
2178,"ETRF2000-PL / CS2000/21",62,9702,2,0,21,0.999923,7500000,0
2179,"ETRF2000-PL / CS2000/24",62,9702,2,0,24,0.999923,8500000,0
2180,"ETRF2000-PL / CS92",62,9702,2,0,19,0.9993,500000,-5300000
2188,"Azores Occidental 1939 / UTM zone 25N",3,4182,2,0,-33,0.9996,500000,0
2189,"Azores Central 1948 / UTM zone 26N",3,4183,2,0,-27,0.9996,500000,0
2190,"Azores Oriental 1940 / UTM zone 26N",3,4184,2,0,-27,0.9996,500000,0
2193,"NZGD2000 / New Zealand Transverse Mercator 2000",49,4167,2,0,173,0.9996,1600000,10000000
2195,"NAD83(HARN) / UTM zone 2S",3,4152,2,0,-171,0.9996,500000,10000000
2196,"ETRS89 / Kp2000 Jutland",3,4258,2,0,9.5,0.99995,200000,0
2197,"ETRS89 / Kp2000 Zealand",3,4258,2,0,12,0.99995,500000,0
2198,"ETRS89 / Kp2000 Bornholm",3,4258,2,0,15,1,900000,0
2200,"ATS77 / New Brunswick Stereographic (ATS77)",49,4122,60,46.5,-66.5,0.999912,300000,800000
2201,"REGVEN / UTM zone 18N",3,4189,2,0,-75,0.9996,500000,0
2202,"REGVEN / UTM zone 19N",3,4189,2,0,-69,0.9996,500000,0
2203,"REGVEN / UTM zone 20N",3,4189,2,0,-63,0.9996,500000,0
2204,"NAD27 / Tennessee",72,4267,71,34.6666666666667,-86,35.25,36.4166666666667,2000000,100000
2205,"NAD83 / Kentucky North",12,4269,53,37.5,-84.25,37.9666666666667,38.9666666666667,500000,0
2206,"ED50 / 3-degree Gauss-Kruger zone 9",18,4230,2,0,27,1,9500000,0
2207,"ED50 / 3-degree Gauss-Kruger zone 10",18,4230,2,0,30,1,10500000,0
2208,"ED50 / 3-degree Gauss-Kruger zone 11",18,4230,2,0,33,1,11500000,0
2209,"ED50 / 3-degree Gauss-Kruger zone 12",18,4230,2,0,36,1,12500000,0
2210,"ED50 / 3-degree Gauss-Kruger zone 13",18,4230,2,0,39,1,13500000,0
2211,"ED50 / 3-degree Gauss-Kruger zone 14",18,4230,2,0,42,1,14500000,0
2212,"ED50 / 3-degree Gauss-Kruger zone 15",18,4230,2,0,45,1,15500000,0
2213,"ETRS89 / TM 30 NE",3,4258,2,0,30,0.9996,500000,0
2215,"Manoca 1962 / UTM zone 32N",3,4193,2,0,9,0.9996,500000,0
2216,"Qornoq 1927 / UTM zone 22N",3,4194,2,0,-51,0.9996,500000,0
2217,"Qornoq 1927 / UTM zone 23N",3,4194,2,0,-45,0.9996,500000,0
2218,"Scoresbysund 1952 / Greenland zone 5 east",79,4195,78,70.5,-24,1,0,0
2219,"ATS77 / UTM zone 19N",3,4122,2,0,-69,0.9996,500000,0
2220,"ATS77 / UTM zone 20N",3,4122,2,0,-63,0.9996,500000,0
2221,"Scoresbysund 1952 / Greenland zone 6 east",79,4195,78,67.5,-32,1,0,0
2222,"NAD83 / Arizona East (ft)",81,4269,80,31,-110.166666666667,0.9999,700000,0
2223,"NAD83 / Arizona Central (ft)",81,4269,80,31,-111.916666666667,0.9999,700000,0
2224,"NAD83 / Arizona West (ft)",81,4269,80,31,-113.75,0.999933333,700000,0
2225,"NAD83 / California zone 1 (ftUS)",72,4269,71,39.3333333333333,-122,41.6666666666667,40,6561666.667,1640416.667
2226,"NAD83 / California zone 2 (ftUS)",72,4269,71,37.6666666666667,-122,39.8333333333333,38.3333333333333,6561666.667,1640416.667
2227,"NAD83 / California zone 3 (ftUS)",72,4269,71,36.5,-120.5,38.4333333333333,37.0666666666667,6561666.667,1640416.667
2228,"NAD83 / California zone 4 (ftUS)",72,4269,71,35.3333333333333,-119,37.25,36,6561666.667,1640416.667
2229,"NAD83 / California zone 5 (ftUS)",72,4269,71,33.5,-118,35.4666666666667,34.0333333333333,6561666.667,1640416.667
2230,"NAD83 / California zone 6 (ftUS)",72,4269,71,32.1666666666667,-116.25,33.8833333333333,32.7833333333333,6561666.667,1640416.667
2231,"NAD83 / Colorado North (ftUS)",72,4269,71,39.3333333333333,-105.5,40.7833333333333,39.7166666666667,3000000,1000000
2232,"NAD83 / Colorado Central (ftUS)",72,4269,71,37.8333333333333,-105.5,39.75,38.45,3000000,1000000
2233,"NAD83 / Colorado South (ftUS)",72,4269,71,36.6666666666667,-105.5,38.4333333333333,37.2333333333333,3000000,1000000
2234,"NAD83 / Connecticut (ftUS)",72,4269,71,40.8333333333333,-72.75,41.8666666666667,41.2,1000000,500000
2235,"NAD83 / Delaware (ftUS)",72,4269,82,38,-75.4166666666667,0.999995,656166.667,0
2236,"NAD83 / Florida East (ftUS)",72,4269,82,24.3333333333333,-81,0.999941177,656166.667,0
2237,"NAD83 / Florida West (ftUS)",72,4269,82,24.3333333333333,-82,0.999941177,656166.667,0
2238,"NAD83 / Florida North (ftUS)",72,4269,71,29,-84.5,30.75,29.5833333333333,1968500,0
2239,"NAD83 / Georgia East (ftUS)",72,4269,82,30,-82.1666666666667,0.9999,656166.667,0
2240,"NAD83 / Georgia West (ftUS)",72,4269,82,30,-84.1666666666667,0.9999,2296583.333,0
2241,"NAD83 / Idaho East (ftUS)",72,4269,82,41.6666666666667,-112.166666666667,0.999947368,656166.667,0
2242,"NAD83 / Idaho Central (ftUS)",72,4269,82,41.6666666666667,-114,0.999947368,1640416.667,0
2243,"NAD83 / Idaho West (ftUS)",72,4269,82,41.6666666666667,-115.75,0.999933333,2624666.667,0
2246,"NAD83 / Kentucky North (ftUS)",72,4269,71,37.5,-84.25,37.9666666666667,38.9666666666667,1640416.667,0
2247,"NAD83 / Kentucky South (ftUS)",72,4269,71,36.3333333333333,-85.75,37.9333333333333,36.7333333333333,1640416.667,1640416.667
2248,"NAD83 / Maryland (ftUS)",72,4269,71,37.6666666666667,-77,39.45,38.3,1312333.333,0
2249,"NAD83 / Massachusetts Mainland (ftUS)",72,4269,71,41,-71.5,42.6833333333333,41.7166666666667,656166.667,2460625
2250,"NAD83 / Massachusetts Island (ftUS)",72,4269,71,41,-70.5,41.4833333333333,41.2833333333333,1640416.667,0
2251,"NAD83 / Michigan North (ft)",81,4269,83,44.7833333333333,-87,47.0833333333333,45.4833333333333,26246719.16,0
2252,"NAD83 / Michigan Central (ft)",81,4269,83,43.3166666666667,-84.3666666666667,45.7,44.1833333333333,19685039.37,0
2253,"NAD83 / Michigan South (ft)",81,4269,83,41.5,-84.3666666666667,43.6666666666667,42.1,13123359.58,0
2254,"NAD83 / Mississippi East (ftUS)",72,4269,82,29.5,-88.8333333333333,0.99995,984250,0
2255,"NAD83 / Mississippi West (ftUS)",72,4269,82,29.5,-90.3333333333333,0.99995,2296583.333,0
2256,"NAD83 / Montana (ft)",81,4269,83,44.25,-109.5,49,45,1968503.937,0
2257,"NAD83 / New Mexico East (ftUS)",72,4269,82,31,-104.333333333333,0.999909091,541337.5,0
2258,"NAD83 / New Mexico Central (ftUS)",72,4269,82,31,-106.25,0.9999,1640416.667,0
2259,"NAD83 / New Mexico West (ftUS)",72,4269,82,31,-107.833333333333,0.999916667,2723091.667,0
2260,"NAD83 / New York East (ftUS)",72,4269,82,38.8333333333333,-74.5,0.9999,492125,0
2261,"NAD83 / New York Central (ftUS)",72,4269,82,40,-76.5833333333333,0.9999375,820208.333,0
2262,"NAD83 / New York West (ftUS)",72,4269,82,40,-78.5833333333333,0.9999375,1148291.667,0
2263,"NAD83 / New York Long Island (ftUS)",72,4269,71,40.1666666666667,-74,41.0333333333333,40.6666666666667,984250,0
2264,"NAD83 / North Carolina (ftUS)",72,4269,71,33.75,-79,36.1666666666667,34.3333333333333,2000000,0
2265,"NAD83 / North Dakota North (ft)",81,4269,83,47,-100.5,48.7333333333333,47.4333333333333,1968503.937,0
2266,"NAD83 / North Dakota South (ft)",81,4269,83,45.6666666666667,-100.5,47.4833333333333,46.1833333333333,1968503.937,0
2267,"NAD83 / Oklahoma North (ftUS)",72,4269,71,35,-98,36.7666666666667,35.5666666666667,1968500,0
2268,"NAD83 / Oklahoma South (ftUS)",72,4269,71,33.3333333333333,-98,35.2333333333333,33.9333333333333,1968500,0
2269,"NAD83 / Oregon North (ft)",81,4269,83,43.6666666666667,-120.5,46,44.3333333333333,8202099.738,0
2270,"NAD83 / Oregon South (ft)",81,4269,83,41.6666666666667,-120.5,44,42.3333333333333,4921259.843,0
2271,"NAD83 / Pennsylvania North (ftUS)",72,4269,71,40.1666666666667,-77.75,41.95,40.8833333333333,1968500,0
2272,"NAD83 / Pennsylvania South (ftUS)",72,4269,71,39.3333333333333,-77.75,40.9666666666667,39.9333333333333,1968500,0
2273,"NAD83 / South Carolina (ft)",81,4269,83,31.8333333333333,-81,34.8333333333333,32.5,2000000,0
2274,"NAD83 / Tennessee (ftUS)",72,4269,71,34.3333333333333,-86,36.4166666666667,35.25,1968500,0
2275,"NAD83 / Texas North (ftUS)",72,4269,71,34,-101.5,36.1833333333333,34.65,656166.667,3280833.333
2276,"NAD83 / Texas North Central (ftUS)",72,4269,71,31.6666666666667,-98.5,33.9666666666667,32.1333333333333,1968500,6561666.667
2277,"NAD83 / Texas Central (ftUS)",72,4269,71,29.6666666666667,-100.333333333333,31.8833333333333,30.1166666666667,2296583.333,9842500
2278,"NAD83 / Texas South Central (ftUS)",72,4269,71,27.8333333333333,-99,30.2833333333333,28.3833333333333,1968500,13123333.333
2279,"NAD83 / Texas South (ftUS)",72,4269,71,25.6666666666667,-98.5,27.8333333333333,26.1666666666667,984250,16404166.667
2280,"NAD83 / Utah North (ft)",81,4269,83,40.3333333333333,-111.5,41.7833333333333,40.7166666666667,1640419.948,3280839.895
2281,"NAD83 / Utah Central (ft)",81,4269,83,38.3333333333333,-111.5,40.65,39.0166666666667,1640419.948,6561679.79
2282,"NAD83 / Utah South (ft)",81,4269,83,36.6666666666667,-111.5,38.35,37.2166666666667,1640419.948,9842519.685
2283,"NAD83 / Virginia North (ftUS)",72,4269,71,37.6666666666667,-78.5,39.2,38.0333333333333,11482916.667,6561666.667
2284,"NAD83 / Virginia South (ftUS)",72,4269,71,36.3333333333333,-78.5,37.9666666666667,36.7666666666667,11482916.667,3280833.333
2285,"NAD83 / Washington North (ftUS)",72,4269,71,47,-120.833333333333,48.7333333333333,47.5,1640416.667,0
2286,"NAD83 / Washington South (ftUS)",72,4269,71,45.3333333333333,-120.5,47.3333333333333,45.8333333333333,1640416.667,0
2287,"NAD83 / Wisconsin North (ftUS)",72,4269,71,45.1666666666667,-90,46.7666666666667,45.5666666666667,1968500,0
2288,"NAD83 / Wisconsin Central (ftUS)",72,4269,71,43.8333333333333,-90,45.5,44.25,1968500,0
2289,"NAD83 / Wisconsin South (ftUS)",72,4269,71,42,-90,44.0666666666667,42.7333333333333,1968500,0
2290,"ATS77 / Prince Edward Isl. Stereographic (ATS77)",84,4122,60,47.25,-63,0.999912,700000,400000
2294,"ATS77 / MTM Nova Scotia zone 4",3,4122,2,0,-61.5,0.9999,4500000,0
2295,"ATS77 / MTM Nova Scotia zone 5",3,4122,2,0,-64.5,0.9999,5500000,0
2296,"Ammassalik 1958 / Greenland zone 7 east",79,4196,78,64.5,-40,1,0,0
2299,"Qornoq 1927 / Greenland zone 2 west",79,4194,78,79.5,-64,1,0,0
2301,"Qornoq 1927 / Greenland zone 3 west",79,4194,78,76.5,-64,1,0,0
2303,"Qornoq 1927 / Greenland zone 4 west",79,4194,78,73.5,-52,1,0,0
2304,"Qornoq 1927 / Greenland zone 5 west",79,4194,78,70.5,-52,1,0,0
2305,"Qornoq 1927 / Greenland zone 6 west",79,4194,78,67.5,-52,1,0,0
2306,"Qornoq 1927 / Greenland zone 7 west",79,4194,78,64.5,-52,1,0,0
2307,"Qornoq 1927 / Greenland zone 8 east",79,4194,78,61.5,-48,1,0,0
2308,"Batavia / TM 109 SE",3,4211,2,0,109,0.9996,500000,10000000
2309,"WGS 84 / TM 116 SE",3,4326,2,0,116,0.9996,500000,10000000
2310,"WGS 84 / TM 132 SE",3,4326,2,0,132,0.9996,500000,10000000
2311,"WGS 84 / TM 6 NE",3,4326,2,0,6,0.9996,500000,0
2312,"Garoua / UTM zone 33N",3,4197,2,0,15,0.9996,500000,0
2313,"Kousseri / UTM zone 33N",3,4198,2,0,15,0.9996,500000,0
2314,"Trinidad 1903 / Trinidad Grid (ftCla)",92,4302,91,10.4416666666667,-61.3333333333333,283800,214500
2315,"Campo Inchauspe / UTM zone 19S",3,4221,2,0,-69,0.9996,500000,10000000
2316,"Campo Inchauspe / UTM zone 20S",3,4221,2,0,-63,0.9996,500000,10000000
2317,"PSAD56 / ICN Regional",12,4248,53,6,-66,9,3,1000000,1000000
2318,"Ain el Abd / Aramco Lambert",3,4204,53,25.08951,48,17,33,0,0
2319,"ED50 / TM27",18,4230,2,0,27,1,500000,0
2320,"ED50 / TM30",18,4230,2,0,30,1,500000,0
2321,"ED50 / TM33",18,4230,2,0,33,1,500000,0
2322,"ED50 / TM36",18,4230,2,0,36,1,500000,0
2323,"ED50 / TM39",18,4230,2,0,39,1,500000,0
2324,"ED50 / TM42",18,4230,2,0,42,1,500000,0
2325,"ED50 / TM45",18,4230,2,0,45,1,500000,0
2326,"Hong Kong 1980 Grid System",49,4611,2,22.3121333333333,114.178555555556,1,836694.05,819069.8
2327,"Xian 1980 / Gauss-Kruger zone 13",18,4610,2,0,75,1,13500000,0
2328,"Xian 1980 / Gauss-Kruger zone 14",18,4610,2,0,81,1,14500000,0
2329,"Xian 1980 / Gauss-Kruger zone 15",18,4610,2,0,87,1,15500000,0
2330,"Xian 1980 / Gauss-Kruger zone 16",18,4610,2,0,93,1,16500000,0
2331,"Xian 1980 / Gauss-Kruger zone 17",18,4610,2,0,99,1,17500000,0
2332,"Xian 1980 / Gauss-Kruger zone 18",18,4610,2,0,105,1,18500000,0
2333,"Xian 1980 / Gauss-Kruger zone 19",18,4610,2,0,111,1,19500000,0
2334,"Xian 1980 / Gauss-Kruger zone 20",18,4610,2,0,117,1,20500000,0
2335,"Xian 1980 / Gauss-Kruger zone 21",18,4610,2,0,123,1,21500000,0
2336,"Xian 1980 / Gauss-Kruger zone 22",18,4610,2,0,129,1,22500000,0
2337,"Xian 1980 / Gauss-Kruger zone 23",18,4610,2,0,135,1,23500000,0
2338,"Xian 1980 / Gauss-Kruger CM 75E",18,4610,2,0,75,1,500000,0
2339,"Xian 1980 / Gauss-Kruger CM 81E",18,4610,2,0,81,1,500000,0
2340,"Xian 1980 / Gauss-Kruger CM 87E",18,4610,2,0,87,1,500000,0
2341,"Xian 1980 / Gauss-Kruger CM 93E",18,4610,2,0,93,1,500000,0
2342,"Xian 1980 / Gauss-Kruger CM 99E",18,4610,2,0,99,1,500000,0
2343,"Xian 1980 / Gauss-Kruger CM 105E",18,4610,2,0,105,1,500000,0
2344,"Xian 1980 / Gauss-Kruger CM 111E",18,4610,2,0,111,1,500000,0
2345,"Xian 1980 / Gauss-Kruger CM 117E",18,4610,2,0,117,1,500000,0
2346,"Xian 1980 / Gauss-Kruger CM 123E",18,4610,2,0,123,1,500000,0
2347,"Xian 1980 / Gauss-Kruger CM 129E",18,4610,2,0,129,1,500000,0
2348,"Xian 1980 / Gauss-Kruger CM 135E",18,4610,2,0,135,1,500000,0
2349,"Xian 1980 / 3-degree Gauss-Kruger zone 25",18,4610,2,0,75,1,25500000,0
2350,"Xian 1980 / 3-degree Gauss-Kruger zone 26",18,4610,2,0,78,1,26500000,0
2351,"Xian 1980 / 3-degree Gauss-Kruger zone 27",18,4610,2,0,81,1,27500000,0
2352,"Xian 1980 / 3-degree Gauss-Kruger zone 28",18,4610,2,0,84,1,28500000,0
2353,"Xian 1980 / 3-degree Gauss-Kruger zone 29",18,4610,2,0,87,1,29500000,0
2354,"Xian 1980 / 3-degree Gauss-Kruger zone 30",18,4610,2,0,90,1,30500000,0
2355,"Xian 1980 / 3-degree Gauss-Kruger zone 31",18,4610,2,0,93,1,31500000,0
2356,"Xian 1980 / 3-degree Gauss-Kruger zone 32",18,4610,2,0,96,1,32500000,0
2357,"Xian 1980 / 3-degree Gauss-Kruger zone 33",18,4610,2,0,99,1,33500000,0
2358,"Xian 1980 / 3-degree Gauss-Kruger zone 34",18,4610,2,0,102,1,34500000,0
2359,"Xian 1980 / 3-degree Gauss-Kruger zone 35",18,4610,2,0,105,1,35500000,0
2360,"Xian 1980 / 3-degree Gauss-Kruger zone 36",18,4610,2,0,108,1,36500000,0
2361,"Xian 1980 / 3-degree Gauss-Kruger zone 37",18,4610,2,0,111,1,37500000,0
2362,"Xian 1980 / 3-degree Gauss-Kruger zone 38",18,4610,2,0,114,1,38500000,0
2363,"Xian 1980 / 3-degree Gauss-Kruger zone 39",18,4610,2,0,117,1,39500000,0
2364,"Xian 1980 / 3-degree Gauss-Kruger zone 40",18,4610,2,0,120,1,40500000,0
2365,"Xian 1980 / 3-degree Gauss-Kruger zone 41",18,4610,2,0,123,1,41500000,0
2366,"Xian 1980 / 3-degree Gauss-Kruger zone 42",18,4610,2,0,126,1,42500000,0
2367,"Xian 1980 / 3-degree Gauss-Kruger zone 43",18,4610,2,0,129,1,43500000,0
2368,"Xian 1980 / 3-degree Gauss-Kruger zone 44",18,4610,2,0,132,1,44500000,0
2369,"Xian 1980 / 3-degree Gauss-Kruger zone 45",18,4610,2,0,135,1,45500000,0
2370,"Xian 1980 / 3-degree Gauss-Kruger CM 75E",18,4610,2,0,75,1,500000,0
2371,"Xian 1980 / 3-degree Gauss-Kruger CM 78E",18,4610,2,0,78,1,500000,0
2372,"Xian 1980 / 3-degree Gauss-Kruger CM 81E",18,4610,2,0,81,1,500000,0
2373,"Xian 1980 / 3-degree Gauss-Kruger CM 84E",18,4610,2,0,84,1,500000,0
2374,"Xian 1980 / 3-degree Gauss-Kruger CM 87E",18,4610,2,0,87,1,500000,0
2375,"Xian 1980 / 3-degree Gauss-Kruger CM 90E",18,4610,2,0,90,1,500000,0
2376,"Xian 1980 / 3-degree Gauss-Kruger CM 93E",18,4610,2,0,93,1,500000,0
2377,"Xian 1980 / 3-degree Gauss-Kruger CM 96E",18,4610,2,0,96,1,500000,0
2378,"Xian 1980 / 3-degree Gauss-Kruger CM 99E",18,4610,2,0,99,1,500000,0
2379,"Xian 1980 / 3-degree Gauss-Kruger CM 102E",18,4610,2,0,102,1,500000,0
2380,"Xian 1980 / 3-degree Gauss-Kruger CM 105E",18,4610,2,0,105,1,500000,0
2381,"Xian 1980 / 3-degree Gauss-Kruger CM 108E",18,4610,2,0,108,1,500000,0
2382,"Xian 1980 / 3-degree Gauss-Kruger CM 111E",18,4610,2,0,111,1,500000,0
2383,"Xian 1980 / 3-degree Gauss-Kruger CM 114E",18,4610,2,0,114,1,500000,0
2384,"Xian 1980 / 3-degree Gauss-Kruger CM 117E",18,4610,2,0,117,1,500000,0
2385,"Xian 1980 / 3-degree Gauss-Kruger CM 120E",18,4610,2,0,120,1,500000,0
2386,"Xian 1980 / 3-degree Gauss-Kruger CM 123E",18,4610,2,0,123,1,500000,0
2387,"Xian 1980 / 3-degree Gauss-Kruger CM 126E",18,4610,2,0,126,1,500000,0
2388,"Xian 1980 / 3-degree Gauss-Kruger CM 129E",18,4610,2,0,129,1,500000,0
2389,"Xian 1980 / 3-degree Gauss-Kruger CM 132E",18,4610,2,0,132,1,500000,0
2390,"Xian 1980 / 3-degree Gauss-Kruger CM 135E",18,4610,2,0,135,1,500000,0
2391,"KKJ / Finland zone 1",18,4123,2,0,21,1,1500000,0
2392,"KKJ / Finland zone 2",18,4123,2,0,24,1,2500000,0
2393,"KKJ / Finland Uniform Coordinate System",18,4123,2,0,27,1,3500000,0
2394,"KKJ / Finland zone 4",18,4123,2,0,30,1,4500000,0
2395,"South Yemen / Gauss-Kruger zone 8",18,4164,2,0,45,1,8500000,0
2396,"South Yemen / Gauss-Kruger zone 9",18,4164,2,0,51,1,9500000,0
2397,"Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 3",18,4178,2,0,9,1,3500000,0
2398,"Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 4",18,4178,2,0,12,1,4500000,0
2399,"Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 5",18,4178,2,0,15,1,5500000,0
2401,"Beijing 1954 / 3-degree Gauss-Kruger zone 25",18,4214,2,0,75,1,25500000,0
2402,"Beijing 1954 / 3-degree Gauss-Kruger zone 26",18,4214,2,0,78,1,26500000,0
2403,"Beijing 1954 / 3-degree Gauss-Kruger zone 27",18,4214,2,0,81,1,27500000,0
2404,"Beijing 1954 / 3-degree Gauss-Kruger zone 28",18,4214,2,0,84,1,28500000,0
2405,"Beijing 1954 / 3-degree Gauss-Kruger zone 29",18,4214,2,0,87,1,29500000,0
2406,"Beijing 1954 / 3-degree Gauss-Kruger zone 30",18,4214,2,0,90,1,30500000,0
2407,"Beijing 1954 / 3-degree Gauss-Kruger zone 31",18,4214,2,0,93,1,31500000,0
2408,"Beijing 1954 / 3-degree Gauss-Kruger zone 32",18,4214,2,0,96,1,32500000,0
2409,"Beijing 1954 / 3-degree Gauss-Kruger zone 33",18,4214,2,0,99,1,33500000,0
2410,"Beijing 1954 / 3-degree Gauss-Kruger zone 34",18,4214,2,0,102,1,34500000,0
2411,"Beijing 1954 / 3-degree Gauss-Kruger zone 35",18,4214,2,0,105,1,35500000,0
2412,"Beijing 1954 / 3-degree Gauss-Kruger zone 36",18,4214,2,0,108,1,36500000,0
2413,"Beijing 1954 / 3-degree Gauss-Kruger zone 37",18,4214,2,0,111,1,37500000,0
2414,"Beijing 1954 / 3-degree Gauss-Kruger zone 38",18,4214,2,0,114,1,38500000,0
2415,"Beijing 1954 / 3-degree Gauss-Kruger zone 39",18,4214,2,0,117,1,39500000,0
2416,"Beijing 1954 / 3-degree Gauss-Kruger zone 40",18,4214,2,0,120,1,40500000,0
2417,"Beijing 1954 / 3-degree Gauss-Kruger zone 41",18,4214,2,0,123,1,41500000,0
2418,"Beijing 1954 / 3-degree Gauss-Kruger zone 42",18,4214,2,0,126,1,42500000,0
2419,"Beijing 1954 / 3-degree Gauss-Kruger zone 43",18,4214,2,0,129,1,43500000,0
2420,"Beijing 1954 / 3-degree Gauss-Kruger zone 44",18,4214,2,0,132,1,44500000,0
2421,"Beijing 1954 / 3-degree Gauss-Kruger zone 45",18,4214,2,0,135,1,45500000,0
2422,"Beijing 1954 / 3-degree Gauss-Kruger CM 75E",18,4214,2,0,75,1,500000,0
2423,"Beijing 1954 / 3-degree Gauss-Kruger CM 78E",18,4214,2,0,78,1,500000,0
2424,"Beijing 1954 / 3-degree Gauss-Kruger CM 81E",18,4214,2,0,81,1,500000,0
2425,"Beijing 1954 / 3-degree Gauss-Kruger CM 84E",18,4214,2,0,84,1,500000,0
2426,"Beijing 1954 / 3-degree Gauss-Kruger CM 87E",18,4214,2,0,87,1,500000,0
2427,"Beijing 1954 / 3-degree Gauss-Kruger CM 90E",18,4214,2,0,90,1,500000,0
2428,"Beijing 1954 / 3-degree Gauss-Kruger CM 93E",18,4214,2,0,93,1,500000,0
2429,"Beijing 1954 / 3-degree Gauss-Kruger CM 96E",18,4214,2,0,96,1,500000,0
2430,"Beijing 1954 / 3-degree Gauss-Kruger CM 99E",18,4214,2,0,99,1,500000,0
2431,"Beijing 1954 / 3-degree Gauss-Kruger CM 102E",18,4214,2,0,102,1,500000,0
2432,"Beijing 1954 / 3-degree Gauss-Kruger CM 105E",18,4214,2,0,105,1,500000,0
2433,"Beijing 1954 / 3-degree Gauss-Kruger CM 108E",18,4214,2,0,108,1,500000,0
2434,"Beijing 1954 / 3-degree Gauss-Kruger CM 111E",18,4214,2,0,111,1,500000,0
2435,"Beijing 1954 / 3-degree Gauss-Kruger CM 114E",18,4214,2,0,114,1,500000,0
2436,"Beijing 1954 / 3-degree Gauss-Kruger CM 117E",18,4214,2,0,117,1,500000,0
2437,"Beijing 1954 / 3-degree Gauss-Kruger CM 120E",18,4214,2,0,120,1,500000,0
2438,"Beijing 1954 / 3-degree Gauss-Kruger CM 123E",18,4214,2,0,123,1,500000,0
2439,"Beijing 1954 / 3-degree Gauss-Kruger CM 126E",18,4214,2,0,126,1,500000,0
2440,"Beijing 1954 / 3-degree Gauss-Kruger CM 129E",18,4214,2,0,129,1,500000,0
2441,"Beijing 1954 / 3-degree Gauss-Kruger CM 132E",18,4214,2,0,132,1,500000,0
2442,"Beijing 1954 / 3-degree Gauss-Kruger CM 135E",18,4214,2,0,135,1,500000,0
2443,"JGD2000 / Japan Plane Rectangular CS I",18,4612,2,33,129.5,0.9999,0,0
2444,"JGD2000 / Japan Plane Rectangular CS II",18,4612,2,33,131,0.9999,0,0
2445,"JGD2000 / Japan Plane Rectangular CS III",18,4612,2,36,132.166666666667,0.9999,0,0
2446,"JGD2000 / Japan Plane Rectangular CS IV",18,4612,2,33,133.5,0.9999,0,0
2447,"JGD2000 / Japan Plane Rectangular CS V",18,4612,2,36,134.333333333333,0.9999,0,0
2448,"JGD2000 / Japan Plane Rectangular CS VI",18,4612,2,36,136,0.9999,0,0
2449,"JGD2000 / Japan Plane Rectangular CS VII",18,4612,2,36,137.166666666667,0.9999,0,0
2450,"JGD2000 / Japan Plane Rectangular CS VIII",18,4612,2,36,138.5,0.9999,0,0
2451,"JGD2000 / Japan Plane Rectangular CS IX",18,4612,2,36,139.833333333333,0.9999,0,0
2452,"JGD2000 / Japan Plane Rectangular CS X",18,4612,2,40,140.833333333333,0.9999,0,0
2453,"JGD2000 / Japan Plane Rectangular CS XI",18,4612,2,44,140.25,0.9999,0,0
2454,"JGD2000 / Japan Plane Rectangular CS XII",18,4612,2,44,142.25,0.9999,0,0
2455,"JGD2000 / Japan Plane Rectangular CS XIII",18,4612,2,44,144.25,0.9999,0,0
2456,"JGD2000 / Japan Plane Rectangular CS XIV",18,4612,2,26,142,0.9999,0,0
2457,"JGD2000 / Japan Plane Rectangular CS XV",18,4612,2,26,127.5,0.9999,0,0
2458,"JGD2000 / Japan Plane Rectangular CS XVI",18,4612,2,26,124,0.9999,0,0
2459,"JGD2000 / Japan Plane Rectangular CS XVII",18,4612,2,26,131,0.9999,0,0
2460,"JGD2000 / Japan Plane Rectangular CS XVIII",18,4612,2,20,136,0.9999,0,0
2461,"JGD2000 / Japan Plane Rectangular CS XIX",18,4612,2,26,154,0.9999,0,0
2462,"Albanian 1987 / Gauss-Kruger zone 4",18,4191,2,0,21,1,4500000,0
2463,"Pulkovo 1995 / Gauss-Kruger CM 21E",18,4200,2,0,21,1,500000,0
2464,"Pulkovo 1995 / Gauss-Kruger CM 27E",18,4200,2,0,27,1,500000,0
2465,"Pulkovo 1995 / Gauss-Kruger CM 33E",18,4200,2,0,33,1,500000,0
2466,"Pulkovo 1995 / Gauss-Kruger CM 39E",18,4200,2,0,39,1,500000,0
2467,"Pulkovo 1995 / Gauss-Kruger CM 45E",18,4200,2,0,45,1,500000,0
2468,"Pulkovo 1995 / Gauss-Kruger CM 51E",18,4200,2,0,51,1,500000,0
2469,"Pulkovo 1995 / Gauss-Kruger CM 57E",18,4200,2,0,57,1,500000,0
2470,"Pulkovo 1995 / Gauss-Kruger CM 63E",18,4200,2,0,63,1,500000,0
2471,"Pulkovo 1995 / Gauss-Kruger CM 69E",18,4200,2,0,69,1,500000,0
2472,"Pulkovo 1995 / Gauss-Kruger CM 75E",18,4200,2,0,75,1,500000,0
2473,"Pulkovo 1995 / Gauss-Kruger CM 81E",18,4200,2,0,81,1,500000,0
2474,"Pulkovo 1995 / Gauss-Kruger CM 87E",18,4200,2,0,87,1,500000,0
2475,"Pulkovo 1995 / Gauss-Kruger CM 93E",18,4200,2,0,93,1,500000,0
2476,"Pulkovo 1995 / Gauss-Kruger CM 99E",18,4200,2,0,99,1,500000,0
2477,"Pulkovo 1995 / Gauss-Kruger CM 105E",18,4200,2,0,105,1,500000,0
2478,"Pulkovo 1995 / Gauss-Kruger CM 111E",18,4200,2,0,111,1,500000,0
2479,"Pulkovo 1995 / Gauss-Kruger CM 117E",18,4200,2,0,117,1,500000,0
2480,"Pulkovo 1995 / Gauss-Kruger CM 123E",18,4200,2,0,123,1,500000,0
2481,"Pulkovo 1995 / Gauss-Kruger CM 129E",18,4200,2,0,129,1,500000,0
2482,"Pulkovo 1995 / Gauss-Kruger CM 135E",18,4200,2,0,135,1,500000,0
2483,"Pulkovo 1995 / Gauss-Kruger CM 141E",18,4200,2,0,141,1,500000,0
2484,"Pulkovo 1995 / Gauss-Kruger CM 147E",18,4200,2,0,147,1,500000,0
2485,"Pulkovo 1995 / Gauss-Kruger CM 153E",18,4200,2,0,153,1,500000,0
2486,"Pulkovo 1995 / Gauss-Kruger CM 159E",18,4200,2,0,159,1,500000,0
2487,"Pulkovo 1995 / Gauss-Kruger CM 165E",18,4200,2,0,165,1,500000,0
2488,"Pulkovo 1995 / Gauss-Kruger CM 171E",18,4200,2,0,171,1,500000,0
2489,"Pulkovo 1995 / Gauss-Kruger CM 177E",18,4200,2,0,177,1,500000,0
2490,"Pulkovo 1995 / Gauss-Kruger CM 177W",18,4200,2,0,-177,1,500000,0
2491,"Pulkovo 1995 / Gauss-Kruger CM 171W",18,4200,2,0,-171,1,500000,0
2494,"Pulkovo 1942 / Gauss-Kruger CM 21E",18,4284,2,0,21,1,500000,0
2495,"Pulkovo 1942 / Gauss-Kruger CM 27E",18,4284,2,0,27,1,500000,0
2496,"Pulkovo 1942 / Gauss-Kruger CM 33E",18,4284,2,0,33,1,500000,0
2497,"Pulkovo 1942 / Gauss-Kruger CM 39E",18,4284,2,0,39,1,500000,0
2498,"Pulkovo 1942 / Gauss-Kruger CM 45E",18,4284,2,0,45,1,500000,0
2499,"Pulkovo 1942 / Gauss-Kruger CM 51E",18,4284,2,0,51,1,500000,0
2500,"Pulkovo 1942 / Gauss-Kruger CM 57E",18,4284,2,0,57,1,500000,0
2501,"Pulkovo 1942 / Gauss-Kruger CM 63E",18,4284,2,0,63,1,500000,0
2502,"Pulkovo 1942 / Gauss-Kruger CM 69E",18,4284,2,0,69,1,500000,0
2503,"Pulkovo 1942 / Gauss-Kruger CM 75E",18,4284,2,0,75,1,500000,0
2504,"Pulkovo 1942 / Gauss-Kruger CM 81E",18,4284,2,0,81,1,500000,0
2505,"Pulkovo 1942 / Gauss-Kruger CM 87E",18,4284,2,0,87,1,500000,0
2506,"Pulkovo 1942 / Gauss-Kruger CM 93E",18,4284,2,0,93,1,500000,0
2507,"Pulkovo 1942 / Gauss-Kruger CM 99E",18,4284,2,0,99,1,500000,0
2508,"Pulkovo 1942 / Gauss-Kruger CM 105E",18,4284,2,0,105,1,500000,0
2509,"Pulkovo 1942 / Gauss-Kruger CM 111E",18,4284,2,0,111,1,500000,0
2510,"Pulkovo 1942 / Gauss-Kruger CM 117E",18,4284,2,0,117,1,500000,0
2511,"Pulkovo 1942 / Gauss-Kruger CM 123E",18,4284,2,0,123,1,500000,0
2512,"Pulkovo 1942 / Gauss-Kruger CM 129E",18,4284,2,0,129,1,500000,0
2513,"Pulkovo 1942 / Gauss-Kruger CM 135E",18,4284,2,0,135,1,500000,0
2514,"Pulkovo 1942 / Gauss-Kruger CM 141E",18,4284,2,0,141,1,500000,0
2515,"Pulkovo 1942 / Gauss-Kruger CM 147E",18,4284,2,0,147,1,500000,0
2516,"Pulkovo 1942 / Gauss-Kruger CM 153E",18,4284,2,0,153,1,500000,0
2517,"Pulkovo 1942 / Gauss-Kruger CM 159E",18,4284,2,0,159,1,500000,0
2518,"Pulkovo 1942 / Gauss-Kruger CM 165E",18,4284,2,0,165,1,500000,0
2519,"Pulkovo 1942 / Gauss-Kruger CM 171E",18,4284,2,0,171,1,500000,0
2520,"Pulkovo 1942 / Gauss-Kruger CM 177E",18,4284,2,0,177,1,500000,0
2521,"Pulkovo 1942 / Gauss-Kruger CM 177W",18,4284,2,0,-177,1,500000,0
2522,"Pulkovo 1942 / Gauss-Kruger CM 171W",18,4284,2,0,-171,1,500000,0
2523,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 7",18,4284,2,0,21,1,7500000,0
2524,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 8",18,4284,2,0,24,1,8500000,0
2525,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 9",18,4284,2,0,27,1,9500000,0
2526,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 10",18,4284,2,0,30,1,10500000,0
2527,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 11",18,4284,2,0,33,1,11500000,0
2528,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 12",18,4284,2,0,36,1,12500000,0
2529,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 13",18,4284,2,0,39,1,13500000,0
2530,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 14",18,4284,2,0,42,1,14500000,0
2531,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 15",18,4284,2,0,45,1,15500000,0
2532,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 16",18,4284,2,0,48,1,16500000,0
2533,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 17",18,4284,2,0,51,1,17500000,0
2534,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 18",18,4284,2,0,54,1,18500000,0
2535,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 19",18,4284,2,0,57,1,19500000,0
2536,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 20",18,4284,2,0,60,1,20500000,0
2537,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 21",18,4284,2,0,63,1,21500000,0
2538,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 22",18,4284,2,0,66,1,22500000,0
2539,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 23",18,4284,2,0,69,1,23500000,0
2540,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 24",18,4284,2,0,72,1,24500000,0
2541,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 25",18,4284,2,0,75,1,25500000,0
2542,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 26",18,4284,2,0,78,1,26500000,0
2543,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 27",18,4284,2,0,81,1,27500000,0
2544,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 28",18,4284,2,0,84,1,28500000,0
2545,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 29",18,4284,2,0,87,1,29500000,0
2546,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 30",18,4284,2,0,90,1,30500000,0
2547,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 31",18,4284,2,0,93,1,31500000,0
2548,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 32",18,4284,2,0,96,1,32500000,0
2549,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 33",18,4284,2,0,99,1,33500000,0
2551,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 34",18,4284,2,0,102,1,34500000,0
2552,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 35",18,4284,2,0,105,1,35500000,0
2553,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 36",18,4284,2,0,108,1,36500000,0
2554,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 37",18,4284,2,0,111,1,37500000,0
2555,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 38",18,4284,2,0,114,1,38500000,0
2556,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 39",18,4284,2,0,117,1,39500000,0
2557,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 40",18,4284,2,0,120,1,40500000,0
2558,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 41",18,4284,2,0,123,1,41500000,0
2559,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 42",18,4284,2,0,126,1,42500000,0
2560,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 43",18,4284,2,0,129,1,43500000,0
2561,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 44",18,4284,2,0,132,1,44500000,0
2562,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 45",18,4284,2,0,135,1,45500000,0
2563,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 46",18,4284,2,0,138,1,46500000,0
2564,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 47",18,4284,2,0,141,1,47500000,0
2565,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 48",18,4284,2,0,144,1,48500000,0
2566,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 49",18,4284,2,0,147,1,49500000,0
2567,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 50",18,4284,2,0,150,1,50500000,0
2568,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 51",18,4284,2,0,153,1,51500000,0
2569,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 52",18,4284,2,0,156,1,52500000,0
2570,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 53",18,4284,2,0,159,1,53500000,0
2571,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 54",18,4284,2,0,162,1,54500000,0
2572,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 55",18,4284,2,0,165,1,55500000,0
2573,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 56",18,4284,2,0,168,1,56500000,0
2574,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 57",18,4284,2,0,171,1,57500000,0
2575,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 58",18,4284,2,0,174,1,58500000,0
2576,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 59",18,4284,2,0,177,1,59500000,0
2578,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 61",18,4284,2,0,-177,1,61500000,0
2579,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 62",18,4284,2,0,-174,1,62500000,0
2580,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 63",18,4284,2,0,-171,1,63500000,0
2581,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 64",18,4284,2,0,-168,1,64500000,0
2582,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 21E",18,4284,2,0,21,1,500000,0
2583,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 24E",18,4284,2,0,24,1,500000,0
2584,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 27E",18,4284,2,0,27,1,500000,0
2585,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 30E",18,4284,2,0,30,1,500000,0
2586,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 33E",18,4284,2,0,33,1,500000,0
2587,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 36E",18,4284,2,0,36,1,500000,0
2588,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 39E",18,4284,2,0,39,1,500000,0
2589,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 42E",18,4284,2,0,42,1,500000,0
2590,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 45E",18,4284,2,0,45,1,500000,0
2591,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 48E",18,4284,2,0,48,1,500000,0
2592,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 51E",18,4284,2,0,51,1,500000,0
2593,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 54E",18,4284,2,0,54,1,500000,0
2594,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 57E",18,4284,2,0,57,1,500000,0
2595,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 60E",18,4284,2,0,60,1,500000,0
2596,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 63E",18,4284,2,0,63,1,500000,0
2597,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 66E",18,4284,2,0,66,1,500000,0
2598,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 69E",18,4284,2,0,69,1,500000,0
2599,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 72E",18,4284,2,0,72,1,500000,0
2601,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 75E",18,4284,2,0,75,1,500000,0
2602,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 78E",18,4284,2,0,78,1,500000,0
2603,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 81E",18,4284,2,0,81,1,500000,0
2604,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 84E",18,4284,2,0,84,1,500000,0
2605,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 87E",18,4284,2,0,87,1,500000,0
2606,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 90E",18,4284,2,0,90,1,500000,0
2607,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 93E",18,4284,2,0,93,1,500000,0
2608,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 96E",18,4284,2,0,96,1,500000,0
2609,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 99E",18,4284,2,0,99,1,500000,0
2610,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 102E",18,4284,2,0,102,1,500000,0
2611,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 105E",18,4284,2,0,105,1,500000,0
2612,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 108E",18,4284,2,0,108,1,500000,0
2613,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 111E",18,4284,2,0,111,1,500000,0
2614,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 114E",18,4284,2,0,114,1,500000,0
2615,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 117E",18,4284,2,0,117,1,500000,0
2616,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 120E",18,4284,2,0,120,1,500000,0
2617,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 123E",18,4284,2,0,123,1,500000,0
2618,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 126E",18,4284,2,0,126,1,500000,0
2619,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 129E",18,4284,2,0,129,1,500000,0
2620,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 132E",18,4284,2,0,132,1,500000,0
2621,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 135E",18,4284,2,0,135,1,500000,0
2622,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 138E",18,4284,2,0,138,1,500000,0
2623,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 141E",18,4284,2,0,141,1,500000,0
2624,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 144E",18,4284,2,0,144,1,500000,0
2625,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 147E",18,4284,2,0,147,1,500000,0
2626,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 150E",18,4284,2,0,150,1,500000,0
2627,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 153E",18,4284,2,0,153,1,500000,0
2628,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 156E",18,4284,2,0,156,1,500000,0
2629,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 159E",18,4284,2,0,159,1,500000,0
2630,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 162E",18,4284,2,0,162,1,500000,0
2631,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 165E",18,4284,2,0,165,1,500000,0
2632,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 168E",18,4284,2,0,168,1,500000,0
2633,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 171E",18,4284,2,0,171,1,500000,0
2634,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 174E",18,4284,2,0,174,1,500000,0
2635,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 177E",18,4284,2,0,177,1,500000,0
2636,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 180E",18,4284,2,0,180,1,500000,0
2637,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 177W",18,4284,2,0,-177,1,500000,0
2638,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 174W",18,4284,2,0,-174,1,500000,0
2639,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 171W",18,4284,2,0,-171,1,500000,0
2640,"Pulkovo 1942 / 3-degree Gauss-Kruger CM 168W",18,4284,2,0,-168,1,500000,0
2641,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 7",18,4200,2,0,21,1,7500000,0
2642,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 8",18,4200,2,0,24,1,8500000,0
2643,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 9",18,4200,2,0,27,1,9500000,0
2644,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 10",18,4200,2,0,30,1,10500000,0
2645,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 11",18,4200,2,0,33,1,11500000,0
2646,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 12",18,4200,2,0,36,1,12500000,0
2647,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 13",18,4200,2,0,39,1,13500000,0
2648,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 14",18,4200,2,0,42,1,14500000,0
2649,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 15",18,4200,2,0,45,1,15500000,0
2650,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 16",18,4200,2,0,48,1,16500000,0
2651,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 17",18,4200,2,0,51,1,17500000,0
2652,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 18",18,4200,2,0,54,1,18500000,0
2653,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 19",18,4200,2,0,57,1,19500000,0
2654,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 20",18,4200,2,0,60,1,20500000,0
2655,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 21",18,4200,2,0,63,1,21500000,0
2656,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 22",18,4200,2,0,66,1,22500000,0
2657,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 23",18,4200,2,0,69,1,23500000,0
2658,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 24",18,4200,2,0,72,1,24500000,0
2659,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 25",18,4200,2,0,75,1,25500000,0
2660,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 26",18,4200,2,0,78,1,26500000,0
2661,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 27",18,4200,2,0,81,1,27500000,0
2662,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 28",18,4200,2,0,84,1,28500000,0
2663,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 29",18,4200,2,0,87,1,29500000,0
2664,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 30",18,4200,2,0,90,1,30500000,0
2665,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 31",18,4200,2,0,93,1,31500000,0
2666,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 32",18,4200,2,0,96,1,32500000,0
2667,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 33",18,4200,2,0,99,1,33500000,0
2668,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 34",18,4200,2,0,102,1,34500000,0
2669,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 35",18,4200,2,0,105,1,35500000,0
2670,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 36",18,4200,2,0,108,1,36500000,0
2671,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 37",18,4200,2,0,111,1,37500000,0
2672,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 38",18,4200,2,0,114,1,38500000,0
2673,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 39",18,4200,2,0,117,1,39500000,0
2674,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 40",18,4200,2,0,120,1,40500000,0
2675,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 41",18,4200,2,0,123,1,41500000,0
2676,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 42",18,4200,2,0,126,1,42500000,0
2677,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 43",18,4200,2,0,129,1,43500000,0
2678,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 44",18,4200,2,0,132,1,44500000,0
2679,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 45",18,4200,2,0,135,1,45500000,0
2680,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 46",18,4200,2,0,138,1,46500000,0
2681,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 47",18,4200,2,0,141,1,47500000,0
2682,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 48",18,4200,2,0,144,1,48500000,0
2683,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 49",18,4200,2,0,147,1,49500000,0
2684,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 50",18,4200,2,0,150,1,50500000,0
2685,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 51",18,4200,2,0,153,1,51500000,0
2686,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 52",18,4200,2,0,156,1,52500000,0
2687,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 53",18,4200,2,0,159,1,53500000,0
2688,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 54",18,4200,2,0,162,1,54500000,0
2689,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 55",18,4200,2,0,165,1,55500000,0
2690,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 56",18,4200,2,0,168,1,56500000,0
2691,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 57",18,4200,2,0,171,1,57500000,0
2692,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 58",18,4200,2,0,174,1,58500000,0
2693,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 59",18,4200,2,0,177,1,59500000,0
2695,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 61",18,4200,2,0,-177,1,61500000,0
2696,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 62",18,4200,2,0,-174,1,62500000,0
2697,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 63",18,4200,2,0,-171,1,63500000,0
2698,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 64",18,4200,2,0,-168,1,64500000,0
2699,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 21E",18,4200,2,0,21,1,500000,0
2700,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 24E",18,4200,2,0,24,1,500000,0
2701,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 27E",18,4200,2,0,27,1,500000,0
2702,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 30E",18,4200,2,0,30,1,500000,0
2703,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 33E",18,4200,2,0,33,1,500000,0
2704,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 36E",18,4200,2,0,36,1,500000,0
2705,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 39E",18,4200,2,0,39,1,500000,0
2706,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 42E",18,4200,2,0,42,1,500000,0
2707,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 45E",18,4200,2,0,45,1,500000,0
2708,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 48E",18,4200,2,0,48,1,500000,0
2709,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 51E",18,4200,2,0,51,1,500000,0
2710,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 54E",18,4200,2,0,54,1,500000,0
2711,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 57E",18,4200,2,0,57,1,500000,0
2712,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 60E",18,4200,2,0,60,1,500000,0
2713,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 63E",18,4200,2,0,63,1,500000,0
2714,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 66E",18,4200,2,0,66,1,500000,0
2715,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 69E",18,4200,2,0,69,1,500000,0
2716,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 72E",18,4200,2,0,72,1,500000,0
2717,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 75E",18,4200,2,0,75,1,500000,0
2718,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 78E",18,4200,2,0,78,1,500000,0
2719,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 81E",18,4200,2,0,81,1,500000,0
2720,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 84E",18,4200,2,0,84,1,500000,0
2721,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 87E",18,4200,2,0,87,1,500000,0
2722,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 90E",18,4200,2,0,90,1,500000,0
2723,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 93E",18,4200,2,0,93,1,500000,0
2724,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 96E",18,4200,2,0,96,1,500000,0
2725,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 99E",18,4200,2,0,99,1,500000,0
2726,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 102E",18,4200,2,0,102,1,500000,0
2727,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 105E",18,4200,2,0,105,1,500000,0
2728,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 108E",18,4200,2,0,108,1,500000,0
2729,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 111E",18,4200,2,0,111,1,500000,0
2730,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 114E",18,4200,2,0,114,1,500000,0
2731,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 117E",18,4200,2,0,117,1,500000,0
2732,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 120E",18,4200,2,0,120,1,500000,0
2733,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 123E",18,4200,2,0,123,1,500000,0
2734,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 126E",18,4200,2,0,126,1,500000,0
2735,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 129E",18,4200,2,0,129,1,500000,0
2736,"Tete / UTM zone 36S",3,4127,2,0,33,0.9996,500000,10000000
2737,"Tete / UTM zone 37S",3,4127,2,0,39,0.9996,500000,10000000
2738,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 132E",18,4200,2,0,132,1,500000,0
2739,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 135E",18,4200,2,0,135,1,500000,0
2740,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 138E",18,4200,2,0,138,1,500000,0
2741,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 141E",18,4200,2,0,141,1,500000,0
2742,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 144E",18,4200,2,0,144,1,500000,0
2743,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 147E",18,4200,2,0,147,1,500000,0
2744,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 150E",18,4200,2,0,150,1,500000,0
2745,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 153E",18,4200,2,0,153,1,500000,0
2746,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 156E",18,4200,2,0,156,1,500000,0
2747,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 159E",18,4200,2,0,159,1,500000,0
2748,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 162E",18,4200,2,0,162,1,500000,0
2749,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 165E",18,4200,2,0,165,1,500000,0
2750,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 168E",18,4200,2,0,168,1,500000,0
2751,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 171E",18,4200,2,0,171,1,500000,0
2752,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 174E",18,4200,2,0,174,1,500000,0
2753,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 177E",18,4200,2,0,177,1,500000,0
2754,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 180E",18,4200,2,0,180,1,500000,0
2755,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 177W",18,4200,2,0,-177,1,500000,0
2756,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 174W",18,4200,2,0,-174,1,500000,0
2757,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 171W",18,4200,2,0,-171,1,500000,0
2758,"Pulkovo 1995 / 3-degree Gauss-Kruger CM 168W",18,4200,2,0,-168,1,500000,0
2759,"NAD83(HARN) / Alabama East",12,4152,2,30.5,-85.8333333333333,0.99996,200000,0
2760,"NAD83(HARN) / Alabama West",12,4152,2,30,-87.5,0.999933333,600000,0
2761,"NAD83(HARN) / Arizona East",12,4152,2,31,-110.166666666667,0.9999,213360,0
2762,"NAD83(HARN) / Arizona Central",12,4152,2,31,-111.916666666667,0.9999,213360,0
2763,"NAD83(HARN) / Arizona West",12,4152,2,31,-113.75,0.999933333,213360,0
2764,"NAD83(HARN) / Arkansas North",12,4152,53,34.3333333333333,-92,36.2333333333333,34.9333333333333,400000,0
2765,"NAD83(HARN) / Arkansas South",12,4152,53,32.6666666666667,-92,34.7666666666667,33.3,400000,400000
2766,"NAD83(HARN) / California zone 1",12,4152,53,39.3333333333333,-122,41.6666666666667,40,2000000,500000
2767,"NAD83(HARN) / California zone 2",12,4152,53,37.6666666666667,-122,39.8333333333333,38.3333333333333,2000000,500000
2768,"NAD83(HARN) / California zone 3",12,4152,53,36.5,-120.5,38.4333333333333,37.0666666666667,2000000,500000
2769,"NAD83(HARN) / California zone 4",12,4152,53,35.3333333333333,-119,37.25,36,2000000,500000
2770,"NAD83(HARN) / California zone 5",12,4152,53,33.5,-118,35.4666666666667,34.0333333333333,2000000,500000
2771,"NAD83(HARN) / California zone 6",12,4152,53,32.1666666666667,-116.25,33.8833333333333,32.7833333333333,2000000,500000
2772,"NAD83(HARN) / Colorado North",12,4152,53,39.3333333333333,-105.5,40.7833333333333,39.7166666666667,914401.8289,304800.6096
2773,"NAD83(HARN) / Colorado Central",12,4152,53,37.8333333333333,-105.5,39.75,38.45,914401.8289,304800.6096
2774,"NAD83(HARN) / Colorado South",12,4152,53,36.6666666666667,-105.5,38.4333333333333,37.2333333333333,914401.8289,304800.6096
2775,"NAD83(HARN) / Connecticut",12,4152,53,40.8333333333333,-72.75,41.8666666666667,41.2,304800.6096,152400.3048
2776,"NAD83(HARN) / Delaware",12,4152,2,38,-75.4166666666667,0.999995,200000,0
2777,"NAD83(HARN) / Florida East",12,4152,2,24.3333333333333,-81,0.999941177,200000,0
2778,"NAD83(HARN) / Florida West",12,4152,2,24.3333333333333,-82,0.999941177,200000,0
2779,"NAD83(HARN) / Florida North",12,4152,53,29,-84.5,30.75,29.5833333333333,600000,0
2780,"NAD83(HARN) / Georgia East",12,4152,2,30,-82.1666666666667,0.9999,200000,0
2781,"NAD83(HARN) / Georgia West",12,4152,2,30,-84.1666666666667,0.9999,700000,0
2782,"NAD83(HARN) / Hawaii zone 1",12,4152,2,18.8333333333333,-155.5,0.999966667,500000,0
2783,"NAD83(HARN) / Hawaii zone 2",12,4152,2,20.3333333333333,-156.666666666667,0.999966667,500000,0
2784,"NAD83(HARN) / Hawaii zone 3",12,4152,2,21.1666666666667,-158,0.99999,500000,0
2785,"NAD83(HARN) / Hawaii zone 4",12,4152,2,21.8333333333333,-159.5,0.99999,500000,0
2786,"NAD83(HARN) / Hawaii zone 5",12,4152,2,21.6666666666667,-160.166666666667,1,500000,0
2787,"NAD83(HARN) / Idaho East",12,4152,2,41.6666666666667,-112.166666666667,0.999947368,200000,0
2788,"NAD83(HARN) / Idaho Central",12,4152,2,41.6666666666667,-114,0.999947368,500000,0
2789,"NAD83(HARN) / Idaho West",12,4152,2,41.6666666666667,-115.75,0.999933333,800000,0
2790,"NAD83(HARN) / Illinois East",12,4152,2,36.6666666666667,-88.3333333333333,0.999975,300000,0
2791,"NAD83(HARN) / Illinois West",12,4152,2,36.6666666666667,-90.1666666666667,0.999941177,700000,0
2792,"NAD83(HARN) / Indiana East",12,4152,2,37.5,-85.6666666666667,0.999966667,100000,250000
2793,"NAD83(HARN) / Indiana West",12,4152,2,37.5,-87.0833333333333,0.999966667,900000,250000
2794,"NAD83(HARN) / Iowa North",12,4152,53,41.5,-93.5,43.2666666666667,42.0666666666667,1500000,1000000
2795,"NAD83(HARN) / Iowa South",12,4152,53,40,-93.5,41.7833333333333,40.6166666666667,500000,0
2796,"NAD83(HARN) / Kansas North",12,4152,53,38.3333333333333,-98,39.7833333333333,38.7166666666667,400000,0
2797,"NAD83(HARN) / Kansas South",12,4152,53,36.6666666666667,-98.5,38.5666666666667,37.2666666666667,400000,400000
2798,"NAD83(HARN) / Kentucky North",12,4152,53,37.5,-84.25,37.9666666666667,38.9666666666667,500000,0
2799,"NAD83(HARN) / Kentucky South",12,4152,53,36.3333333333333,-85.75,37.9333333333333,36.7333333333333,500000,500000
2800,"NAD83(HARN) / Louisiana North",12,4152,53,30.5,-92.5,32.6666666666667,31.1666666666667,1000000,0
2801,"NAD83(HARN) / Louisiana South",12,4152,53,28.5,-91.3333333333333,30.7,29.3,1000000,0
2802,"NAD83(HARN) / Maine East",12,4152,2,43.6666666666667,-68.5,0.9999,300000,0
2803,"NAD83(HARN) / Maine West",12,4152,2,42.8333333333333,-70.1666666666667,0.999966667,900000,0
2804,"NAD83(HARN) / Maryland",12,4152,53,37.6666666666667,-77,39.45,38.3,400000,0
2805,"NAD83(HARN) / Massachusetts Mainland",12,4152,53,41,-71.5,42.6833333333333,41.7166666666667,200000,750000
2806,"NAD83(HARN) / Massachusetts Island",12,4152,53,41,-70.5,41.4833333333333,41.2833333333333,500000,0
2807,"NAD83(HARN) / Michigan North",12,4152,53,44.7833333333333,-87,47.0833333333333,45.4833333333333,8000000,0
2808,"NAD83(HARN) / Michigan Central",12,4152,53,43.3166666666667,-84.3666666666667,45.7,44.1833333333333,6000000,0
2809,"NAD83(HARN) / Michigan South",12,4152,53,41.5,-84.3666666666667,43.6666666666667,42.1,4000000,0
2810,"NAD83(HARN) / Minnesota North",12,4152,53,46.5,-93.1,48.6333333333333,47.0333333333333,800000,100000
2811,"NAD83(HARN) / Minnesota Central",12,4152,53,45,-94.25,47.05,45.6166666666667,800000,100000
2812,"NAD83(HARN) / Minnesota South",12,4152,53,43,-94,45.2166666666667,43.7833333333333,800000,100000
2813,"NAD83(HARN) / Mississippi East",12,4152,2,29.5,-88.8333333333333,0.99995,300000,0
2814,"NAD83(HARN) / Mississippi West",12,4152,2,29.5,-90.3333333333333,0.99995,700000,0
2815,"NAD83(HARN) / Missouri East",12,4152,2,35.8333333333333,-90.5,0.999933333,250000,0
2816,"NAD83(HARN) / Missouri Central",12,4152,2,35.8333333333333,-92.5,0.999933333,500000,0
2817,"NAD83(HARN) / Missouri West",12,4152,2,36.1666666666667,-94.5,0.999941177,850000,0
2818,"NAD83(HARN) / Montana",12,4152,53,44.25,-109.5,49,45,600000,0
2819,"NAD83(HARN) / Nebraska",12,4152,53,39.8333333333333,-100,43,40,500000,0
2820,"NAD83(HARN) / Nevada East",12,4152,2,34.75,-115.583333333333,0.9999,200000,8000000
2821,"NAD83(HARN) / Nevada Central",12,4152,2,34.75,-116.666666666667,0.9999,500000,6000000
2822,"NAD83(HARN) / Nevada West",12,4152,2,34.75,-118.583333333333,0.9999,800000,4000000
2823,"NAD83(HARN) / New Hampshire",12,4152,2,42.5,-71.6666666666667,0.999966667,300000,0
2824,"NAD83(HARN) / New Jersey",12,4152,2,38.8333333333333,-74.5,0.9999,150000,0
2825,"NAD83(HARN) / New Mexico East",12,4152,2,31,-104.333333333333,0.999909091,165000,0
2826,"NAD83(HARN) / New Mexico Central",12,4152,2,31,-106.25,0.9999,500000,0
2827,"NAD83(HARN) / New Mexico West",12,4152,2,31,-107.833333333333,0.999916667,830000,0
2828,"NAD83(HARN) / New York East",12,4152,2,38.8333333333333,-74.5,0.9999,150000,0
2829,"NAD83(HARN) / New York Central",12,4152,2,40,-76.5833333333333,0.9999375,250000,0
2830,"NAD83(HARN) / New York West",12,4152,2,40,-78.5833333333333,0.9999375,350000,0
2831,"NAD83(HARN) / New York Long Island",12,4152,53,40.1666666666667,-74,41.0333333333333,40.6666666666667,300000,0
2832,"NAD83(HARN) / North Dakota North",12,4152,53,47,-100.5,48.7333333333333,47.4333333333333,600000,0
2833,"NAD83(HARN) / North Dakota South",12,4152,53,45.6666666666667,-100.5,47.4833333333333,46.1833333333333,600000,0
2834,"NAD83(HARN) / Ohio North",12,4152,53,39.6666666666667,-82.5,41.7,40.4333333333333,600000,0
2835,"NAD83(HARN) / Ohio South",12,4152,53,38,-82.5,40.0333333333333,38.7333333333333,600000,0
2836,"NAD83(HARN) / Oklahoma North",12,4152,53,35,-98,36.7666666666667,35.5666666666667,600000,0
2837,"NAD83(HARN) / Oklahoma South",12,4152,53,33.3333333333333,-98,35.2333333333333,33.9333333333333,600000,0
2838,"NAD83(HARN) / Oregon North",12,4152,53,43.6666666666667,-120.5,46,44.3333333333333,2500000,0
2839,"NAD83(HARN) / Oregon South",12,4152,53,41.6666666666667,-120.5,44,42.3333333333333,1500000,0
2840,"NAD83(HARN) / Rhode Island",12,4152,2,41.0833333333333,-71.5,0.99999375,100000,0
2841,"NAD83(HARN) / South Dakota North",12,4152,53,43.8333333333333,-100,45.6833333333333,44.4166666666667,600000,0
2842,"NAD83(HARN) / South Dakota South",12,4152,53,42.3333333333333,-100.333333333333,44.4,42.8333333333333,600000,0
2843,"NAD83(HARN) / Tennessee",12,4152,53,34.3333333333333,-86,36.4166666666667,35.25,600000,0
2844,"NAD83(HARN) / Texas North",12,4152,53,34,-101.5,36.1833333333333,34.65,200000,1000000
2845,"NAD83(HARN) / Texas North Central",12,4152,53,31.6666666666667,-98.5,33.9666666666667,32.1333333333333,600000,2000000
2846,"NAD83(HARN) / Texas Central",12,4152,53,29.6666666666667,-100.333333333333,31.8833333333333,30.1166666666667,700000,3000000
2847,"NAD83(HARN) / Texas South Central",12,4152,53,27.8333333333333,-99,30.2833333333333,28.3833333333333,600000,4000000
2848,"NAD83(HARN) / Texas South",12,4152,53,25.6666666666667,-98.5,27.8333333333333,26.1666666666667,300000,5000000
2849,"NAD83(HARN) / Utah North",12,4152,53,40.3333333333333,-111.5,41.7833333333333,40.7166666666667,500000,1000000
2850,"NAD83(HARN) / Utah Central",12,4152,53,38.3333333333333,-111.5,40.65,39.0166666666667,500000,2000000
2851,"NAD83(HARN) / Utah South",12,4152,53,36.6666666666667,-111.5,38.35,37.2166666666667,500000,3000000
2852,"NAD83(HARN) / Vermont",12,4152,2,42.5,-72.5,0.999964286,500000,0
2853,"NAD83(HARN) / Virginia North",12,4152,53,37.6666666666667,-78.5,39.2,38.0333333333333,3500000,2000000
2854,"NAD83(HARN) / Virginia South",12,4152,53,36.3333333333333,-78.5,37.9666666666667,36.7666666666667,3500000,1000000
2855,"NAD83(HARN) / Washington North",12,4152,53,47,-120.833333333333,48.7333333333333,47.5,500000,0
2856,"NAD83(HARN) / Washington South",12,4152,53,45.3333333333333,-120.5,47.3333333333333,45.8333333333333,500000,0
2857,"NAD83(HARN) / West Virginia North",12,4152,53,38.5,-79.5,40.25,39,600000,0
2858,"NAD83(HARN) / West Virginia South",12,4152,53,37,-81,38.8833333333333,37.4833333333333,600000,0
2859,"NAD83(HARN) / Wisconsin North",12,4152,53,45.1666666666667,-90,46.7666666666667,45.5666666666667,600000,0
2860,"NAD83(HARN) / Wisconsin Central",12,4152,53,43.8333333333333,-90,45.5,44.25,600000,0
2861,"NAD83(HARN) / Wisconsin South",12,4152,53,42,-90,44.0666666666667,42.7333333333333,600000,0
2862,"NAD83(HARN) / Wyoming East",12,4152,2,40.5,-105.166666666667,0.9999375,200000,0
2863,"NAD83(HARN) / Wyoming East Central",12,4152,2,40.5,-107.333333333333,0.9999375,400000,100000
2864,"NAD83(HARN) / Wyoming West Central",12,4152,2,40.5,-108.75,0.9999375,600000,0
2865,"NAD83(HARN) / Wyoming West",12,4152,2,40.5,-110.083333333333,0.9999375,800000,100000
2866,"NAD83(HARN) / Puerto Rico and Virgin Is.",12,4152,53,17.8333333333333,-66.4333333333333,18.4333333333333,18.0333333333333,200000,200000
2867,"NAD83(HARN) / Arizona East (ft)",81,4152,80,31,-110.166666666667,0.9999,700000,0
2868,"NAD83(HARN) / Arizona Central (ft)",81,4152,80,31,-111.916666666667,0.9999,700000,0
2869,"NAD83(HARN) / Arizona West (ft)",81,4152,80,31,-113.75,0.999933333,700000,0
2870,"NAD83(HARN) / California zone 1 (ftUS)",72,4152,71,39.3333333333333,-122,41.6666666666667,40,6561666.667,1640416.667
2871,"NAD83(HARN) / California zone 2 (ftUS)",72,4152,71,37.6666666666667,-122,39.8333333333333,38.3333333333333,6561666.667,1640416.667
2872,"NAD83(HARN) / California zone 3 (ftUS)",72,4152,71,36.5,-120.5,38.4333333333333,37.0666666666667,6561666.667,1640416.667
2873,"NAD83(HARN) / California zone 4 (ftUS)",72,4152,71,35.3333333333333,-119,37.25,36,6561666.667,1640416.667
2874,"NAD83(HARN) / California zone 5 (ftUS)",72,4152,71,33.5,-118,35.4666666666667,34.0333333333333,6561666.667,1640416.667
2875,"NAD83(HARN) / California zone 6 (ftUS)",72,4152,71,32.1666666666667,-116.25,33.8833333333333,32.7833333333333,6561666.667,1640416.667
2876,"NAD83(HARN) / Colorado North (ftUS)",72,4152,71,39.3333333333333,-105.5,40.7833333333333,39.7166666666667,3000000,1000000
2877,"NAD83(HARN) / Colorado Central (ftUS)",72,4152,71,37.8333333333333,-105.5,39.75,38.45,3000000,1000000
2878,"NAD83(HARN) / Colorado South (ftUS)",72,4152,71,36.6666666666667,-105.5,38.4333333333333,37.2333333333333,3000000,1000000
2879,"NAD83(HARN) / Connecticut (ftUS)",72,4152,71,40.8333333333333,-72.75,41.8666666666667,41.2,1000000,500000
2880,"NAD83(HARN) / Delaware (ftUS)",72,4152,82,38,-75.4166666666667,0.999995,656166.667,0
2881,"NAD83(HARN) / Florida East (ftUS)",72,4152,82,24.3333333333333,-81,0.999941177,656166.667,0
2882,"NAD83(HARN) / Florida West (ftUS)",72,4152,82,24.3333333333333,-82,0.999941177,656166.667,0
2883,"NAD83(HARN) / Florida North (ftUS)",72,4152,71,29,-84.5,30.75,29.5833333333333,1968500,0
2884,"NAD83(HARN) / Georgia East (ftUS)",72,4152,82,30,-82.1666666666667,0.9999,656166.667,0
2885,"NAD83(HARN) / Georgia West (ftUS)",72,4152,82,30,-84.1666666666667,0.9999,2296583.333,0
2886,"NAD83(HARN) / Idaho East (ftUS)",72,4152,82,41.6666666666667,-112.166666666667,0.999947368,656166.667,0
2887,"NAD83(HARN) / Idaho Central (ftUS)",72,4152,82,41.6666666666667,-114,0.999947368,1640416.667,0
2888,"NAD83(HARN) / Idaho West (ftUS)",72,4152,82,41.6666666666667,-115.75,0.999933333,2624666.667,0
2891,"NAD83(HARN) / Kentucky North (ftUS)",72,4152,71,37.5,-84.25,37.9666666666667,38.9666666666667,1640416.667,0
2892,"NAD83(HARN) / Kentucky South (ftUS)",72,4152,71,36.3333333333333,-85.75,37.9333333333333,36.7333333333333,1640416.667,1640416.667
2893,"NAD83(HARN) / Maryland (ftUS)",72,4152,71,37.6666666666667,-77,39.45,38.3,1312333.333,0
2894,"NAD83(HARN) / Massachusetts Mainland (ftUS)",72,4152,71,41,-71.5,42.6833333333333,41.7166666666667,656166.667,2460625
2895,"NAD83(HARN) / Massachusetts Island (ftUS)",72,4152,71,41,-70.5,41.4833333333333,41.2833333333333,1640416.667,0
2896,"NAD83(HARN) / Michigan North (ft)",81,4152,83,44.7833333333333,-87,47.0833333333333,45.4833333333333,26246719.16,0
2897,"NAD83(HARN) / Michigan Central (ft)",81,4152,83,43.3166666666667,-84.3666666666667,45.7,44.1833333333333,19685039.37,0
2898,"NAD83(HARN) / Michigan South (ft)",81,4152,83,41.5,-84.3666666666667,43.6666666666667,42.1,13123359.58,0
2899,"NAD83(HARN) / Mississippi East (ftUS)",72,4152,82,29.5,-88.8333333333333,0.99995,984250,0
2900,"NAD83(HARN) / Mississippi West (ftUS)",72,4152,82,29.5,-90.3333333333333,0.99995,2296583.333,0
2901,"NAD83(HARN) / Montana (ft)",81,4152,83,44.25,-109.5,49,45,1968503.937,0
2902,"NAD83(HARN) / New Mexico East (ftUS)",72,4152,82,31,-104.333333333333,0.999909091,541337.5,0
2903,"NAD83(HARN) / New Mexico Central (ftUS)",72,4152,82,31,-106.25,0.9999,1640416.667,0
2904,"NAD83(HARN) / New Mexico West (ftUS)",72,4152,82,31,-107.833333333333,0.999916667,2723091.667,0
2905,"NAD83(HARN) / New York East (ftUS)",72,4152,82,38.8333333333333,-74.5,0.9999,492125,0
2906,"NAD83(HARN) / New York Central (ftUS)",72,4152,82,40,-76.5833333333333,0.9999375,820208.333,0
2907,"NAD83(HARN) / New York West (ftUS)",72,4152,82,40,-78.5833333333333,0.9999375,1148291.667,0
2908,"NAD83(HARN) / New York Long Island (ftUS)",72,4152,71,40.1666666666667,-74,41.0333333333333,40.6666666666667,984250,0
2909,"NAD83(HARN) / North Dakota North (ft)",81,4152,83,47,-100.5,48.7333333333333,47.4333333333333,1968503.937,0
2910,"NAD83(HARN) / North Dakota South (ft)",81,4152,83,45.6666666666667,-100.5,47.4833333333333,46.1833333333333,1968503.937,0
2911,"NAD83(HARN) / Oklahoma North (ftUS)",72,4152,71,35,-98,36.7666666666667,35.5666666666667,1968500,0
2912,"NAD83(HARN) / Oklahoma South (ftUS)",72,4152,71,33.3333333333333,-98,35.2333333333333,33.9333333333333,1968500,0
2913,"NAD83(HARN) / Oregon North (ft)",81,4152,83,43.6666666666667,-120.5,46,44.3333333333333,8202099.738,0
2914,"NAD83(HARN) / Oregon South (ft)",81,4152,83,41.6666666666667,-120.5,44,42.3333333333333,4921259.843,0
2915,"NAD83(HARN) / Tennessee (ftUS)",72,4152,71,34.3333333333333,-86,36.4166666666667,35.25,1968500,0
2916,"NAD83(HARN) / Texas North (ftUS)",72,4152,71,34,-101.5,36.1833333333333,34.65,656166.667,3280833.333
2917,"NAD83(HARN) / Texas North Central (ftUS)",72,4152,71,31.6666666666667,-98.5,33.9666666666667,32.1333333333333,1968500,6561666.667
2918,"NAD83(HARN) / Texas Central (ftUS)",72,4152,71,29.6666666666667,-100.333333333333,31.8833333333333,30.1166666666667,2296583.333,9842500
2919,"NAD83(HARN) / Texas South Central (ftUS)",72,4152,71,27.8333333333333,-99,30.2833333333333,28.3833333333333,1968500,13123333.333
2920,"NAD83(HARN) / Texas South (ftUS)",72,4152,71,25.6666666666667,-98.5,27.8333333333333,26.1666666666667,984250,16404166.667
2921,"NAD83(HARN) / Utah North (ft)",81,4152,83,40.3333333333333,-111.5,41.7833333333333,40.7166666666667,1640419.948,3280839.895
2922,"NAD83(HARN) / Utah Central (ft)",81,4152,83,38.3333333333333,-111.5,40.65,39.0166666666667,1640419.948,6561679.79
2923,"NAD83(HARN) / Utah South (ft)",81,4152,83,36.6666666666667,-111.5,38.35,37.2166666666667,1640419.948,9842519.685
2924,"NAD83(HARN) / Virginia North (ftUS)",72,4152,71,37.6666666666667,-78.5,39.2,38.0333333333333,11482916.667,6561666.667
2925,"NAD83(HARN) / Virginia South (ftUS)",72,4152,71,36.3333333333333,-78.5,37.9666666666667,36.7666666666667,11482916.667,3280833.333
2926,"NAD83(HARN) / Washington North (ftUS)",72,4152,71,47,-120.833333333333,48.7333333333333,47.5,1640416.667,0
2927,"NAD83(HARN) / Washington South (ftUS)",72,4152,71,45.3333333333333,-120.5,47.3333333333333,45.8333333333333,1640416.667,0
2928,"NAD83(HARN) / Wisconsin North (ftUS)",72,4152,71,45.1666666666667,-90,46.7666666666667,45.5666666666667,1968500,0
2929,"NAD83(HARN) / Wisconsin Central (ftUS)",72,4152,71,43.8333333333333,-90,45.5,44.25,1968500,0
2930,"NAD83(HARN) / Wisconsin South (ftUS)",72,4152,71,42,-90,44.0666666666667,42.7333333333333,1968500,0
2931,"Beduaram / TM 13 NE",12,4213,2,0,13,0.9996,500000,0
2932,"QND95 / Qatar National Grid",3,4614,2,24.45,51.2166666666667,0.99999,200000,300000
2933,"Segara / UTM zone 50S",3,4613,2,0,117,0.9996,500000,10000000
2935,"Pulkovo 1942 / CS63 zone A1",18,4284,2,0.116666666666667,41.5333333333333,1,1300000,0
2936,"Pulkovo 1942 / CS63 zone A2",18,4284,2,0.116666666666667,44.5333333333333,1,2300000,0
2937,"Pulkovo 1942 / CS63 zone A3",18,4284,2,0.116666666666667,47.5333333333333,1,3300000,0
2938,"Pulkovo 1942 / CS63 zone A4",18,4284,2,0.116666666666667,50.5333333333333,1,4300000,0
2939,"Pulkovo 1942 / CS63 zone K2",18,4284,2,0.133333333333333,50.7666666666667,1,2300000,0
2940,"Pulkovo 1942 / CS63 zone K3",18,4284,2,0.133333333333333,53.7666666666667,1,3300000,0
2941,"Pulkovo 1942 / CS63 zone K4",18,4284,2,0.133333333333333,56.7666666666667,1,4300000,0
2942,"Porto Santo / UTM zone 28N",3,4615,2,0,-15,0.9996,500000,0
2943,"Selvagem Grande / UTM zone 28N",3,4616,2,0,-15,0.9996,500000,0
2945,"NAD83(CSRS) / MTM zone 3",84,4617,2,0,-58.5,0.9999,304800,0
2946,"NAD83(CSRS) / MTM zone 4",84,4617,2,0,-61.5,0.9999,304800,0
2947,"NAD83(CSRS) / MTM zone 5",84,4617,2,0,-64.5,0.9999,304800,0
2948,"NAD83(CSRS) / MTM zone 6",84,4617,2,0,-67.5,0.9999,304800,0
2949,"NAD83(CSRS) / MTM zone 7",84,4617,2,0,-70.5,0.9999,304800,0
2950,"NAD83(CSRS) / MTM zone 8",84,4617,2,0,-73.5,0.9999,304800,0
2951,"NAD83(CSRS) / MTM zone 9",84,4617,2,0,-76.5,0.9999,304800,0
2952,"NAD83(CSRS) / MTM zone 10",84,4617,2,0,-79.5,0.9999,304800,0
2953,"NAD83(CSRS) / New Brunswick Stereographic",49,4617,60,46.5,-66.5,0.999912,2500000,7500000
2954,"NAD83(CSRS) / Prince Edward Isl. Stereographic (NAD83)",84,4617,60,47.25,-63,0.999912,400000,800000
2955,"NAD83(CSRS) / UTM zone 11N",3,4617,2,0,-117,0.9996,500000,0
2956,"NAD83(CSRS) / UTM zone 12N",3,4617,2,0,-111,0.9996,500000,0
2957,"NAD83(CSRS) / UTM zone 13N",3,4617,2,0,-105,0.9996,500000,0
2958,"NAD83(CSRS) / UTM zone 17N",3,4617,2,0,-81,0.9996,500000,0
2959,"NAD83(CSRS) / UTM zone 18N",3,4617,2,0,-75,0.9996,500000,0
2960,"NAD83(CSRS) / UTM zone 19N",3,4617,2,0,-69,0.9996,500000,0
2961,"NAD83(CSRS) / UTM zone 20N",3,4617,2,0,-63,0.9996,500000,0
2962,"NAD83(CSRS) / UTM zone 21N",3,4617,2,0,-57,0.9996,500000,0
2963,"Lisbon 1890 (Lisbon) / Portugal Bonne",115,4904,114,39.6666666666667,1,0,0
2964,"NAD27 / Alaska Albers",72,4267,116,50,-154,55,65,0,0
2965,"NAD83 / Indiana East (ftUS)",72,4269,82,37.5,-85.6666666666667,0.999966667,328083.333,820208.333
2966,"NAD83 / Indiana West (ftUS)",72,4269,82,37.5,-87.0833333333333,0.999966667,2952750,820208.333
2967,"NAD83(HARN) / Indiana East (ftUS)",72,4152,82,37.5,-85.6666666666667,0.999966667,328083.333,820208.333
2968,"NAD83(HARN) / Indiana West (ftUS)",72,4152,82,37.5,-87.0833333333333,0.999966667,2952750,820208.333
2969,"Fort Marigot / UTM zone 20N",3,4621,2,0,-63,0.9996,500000,0
2970,"Guadeloupe 1948 / UTM zone 20N",3,4622,2,0,-63,0.9996,500000,0
2971,"CSG67 / UTM zone 22N",3,4623,2,0,-51,0.9996,500000,0
2972,"RGFG95 / UTM zone 22N",3,4624,2,0,-51,0.9996,500000,0
2973,"Martinique 1938 / UTM zone 20N",3,4625,2,0,-63,0.9996,500000,0
2975,"RGR92 / UTM zone 40S",3,4627,2,0,57,0.9996,500000,10000000
2976,"Tahiti 52 / UTM zone 6S",3,4628,2,0,-147,0.9996,500000,10000000
2977,"Tahaa 54 / UTM zone 5S",3,4629,2,0,-153,0.9996,500000,10000000
2978,"IGN72 Nuku Hiva / UTM zone 7S",3,4630,2,0,-141,0.9996,500000,10000000
2980,"Combani 1950 / UTM zone 38S",3,4632,2,0,45,0.9996,500000,10000000
2981,"IGN56 Lifou / UTM zone 58S",3,4633,2,0,165,0.9996,500000,10000000
2985,"Petrels 1972 / Terre Adelie Polar Stereographic",130,4636,129,-67,140,300000,200000
2986,"Perroud 1950 / Terre Adelie Polar Stereographic",130,4637,129,-67,140,300000,200000
2987,"Saint Pierre et Miquelon 1950 / UTM zone 21N",3,4638,2,0,-57,0.9996,500000,0
2988,"MOP78 / UTM zone 1S",3,4639,2,0,-177,0.9996,500000,10000000
2991,"NAD83 / Oregon LCC (m)",12,4269,53,41.75,-120.5,43,45.5,400000,0
2992,"NAD83 / Oregon GIC Lambert (ft)",81,4269,83,41.75,-120.5,43,45.5,1312335.958,0
2993,"NAD83(HARN) / Oregon LCC (m)",12,4152,53,41.75,-120.5,43,45.5,400000,0
2994,"NAD83(HARN) / Oregon GIC Lambert (ft)",81,4152,83,41.75,-120.5,43,45.5,1312335.958,0
2995,"IGN53 Mare / UTM zone 58S",3,4641,2,0,165,0.9996,500000,10000000
2996,"ST84 Ile des Pins / UTM zone 58S",3,4642,2,0,165,0.9996,500000,10000000
2997,"ST71 Belep / UTM zone 58S",3,4643,2,0,165,0.9996,500000,10000000
2998,"NEA74 Noumea / UTM zone 58S",3,4644,2,0,165,0.9996,500000,10000000
2999,"Grand Comoros / UTM zone 38S",3,4646,2,0,45,0.9996,500000,10000000
3000,"Segara / NEIEZ",12,4613,139,0,110,0.997,3900000,900000
3001,"Batavia / NEIEZ",12,4211,139,0,110,0.997,3900000,900000
3002,"Makassar / NEIEZ",12,4257,139,0,110,0.997,3900000,900000
3003,"Monte Mario / Italy zone 1",12,4265,2,0,9,0.9996,1500000,0
3004,"Monte Mario / Italy zone 2",12,4265,2,0,15,0.9996,2520000,0
3005,"NAD83 / BC Albers",3,4269,142,45,-126,50,58.5,1000000,0
3006,"SWEREF99 TM",49,4619,2,0,15,0.9996,500000,0
3007,"SWEREF99 12 00",49,4619,2,0,12,1,150000,0
3008,"SWEREF99 13 30",49,4619,2,0,13.5,1,150000,0
3009,"SWEREF99 15 00",49,4619,2,0,15,1,150000,0
3010,"SWEREF99 16 30",49,4619,2,0,16.5,1,150000,0
3011,"SWEREF99 18 00",49,4619,2,0,18,1,150000,0
3012,"SWEREF99 14 15",49,4619,2,0,14.25,1,150000,0
3013,"SWEREF99 15 45",49,4619,2,0,15.75,1,150000,0
3014,"SWEREF99 17 15",49,4619,2,0,17.25,1,150000,0
3015,"SWEREF99 18 45",49,4619,2,0,18.75,1,150000,0
3016,"SWEREF99 20 15",49,4619,2,0,20.25,1,150000,0
3017,"SWEREF99 21 45",49,4619,2,0,21.75,1,150000,0
3018,"SWEREF99 23 15",49,4619,2,0,23.25,1,150000,0
3019,"RT90 7.5 gon V",18,4124,2,0,11.3082777777778,1,1500000,0
3020,"RT90 5 gon V",18,4124,2,0,13.5582777777778,1,1500000,0
3021,"RT90 2.5 gon V",18,4124,2,0,15.8082777777778,1,1500000,0
3022,"RT90 0 gon",18,4124,2,0,18.0582777777778,1,1500000,0
3023,"RT90 2.5 gon O",18,4124,2,0,20.3082777777778,1,1500000,0
3024,"RT90 5 gon O",18,4124,2,0,22.5582777777778,1,1500000,0
3025,"RT38 7.5 gon V",18,4308,2,0,11.3082777777778,1,1500000,0
3026,"RT38 5 gon V",18,4308,2,0,13.5582777777778,1,1500000,0
3027,"RT38 2.5 gon V",18,4308,2,0,15.8082777777778,1,1500000,0
3028,"RT38 0 gon",18,4308,2,0,18.0582777777778,1,1500000,0
3029,"RT38 2.5 gon O",18,4308,2,0,20.3082777777778,1,1500000,0
3030,"RT38 5 gon O",18,4308,2,0,22.5582777777778,1,1500000,0
3031,"WGS 84 / Antarctic Polar Stereographic",147,4326,146,-71,0,0,0
3032,"WGS 84 / Australian Antarctic Polar Stereographic",148,4326,146,-71,70,6000000,6000000
3033,"WGS 84 / Australian Antarctic Lambert",3,4326,53,-50,70,-68.5,-74.5,6000000,6000000
3034,"ETRS89-extended / LCC Europe",49,4258,53,52,10,35,65,4000000,2800000
3035,"ETRS89-extended / LAEA Europe",150,4258,149,52,10,4321000,3210000
3036,"Moznet / UTM zone 36S",3,4130,2,0,33,0.9996,500000,10000000
3037,"Moznet / UTM zone 37S",3,4130,2,0,39,0.9996,500000,10000000
3040,"ETRS89 / UTM zone 28N (N-E)",49,4258,2,0,-15,0.9996,500000,0
3041,"ETRS89 / UTM zone 29N (N-E)",49,4258,2,0,-9,0.9996,500000,0
3042,"ETRS89 / UTM zone 30N (N-E)",49,4258,2,0,-3,0.9996,500000,0
3043,"ETRS89 / UTM zone 31N (N-E)",49,4258,2,0,3,0.9996,500000,0
3044,"ETRS89 / UTM zone 32N (N-E)",49,4258,2,0,9,0.9996,500000,0
3045,"ETRS89 / UTM zone 33N (N-E)",49,4258,2,0,15,0.9996,500000,0
3046,"ETRS89 / UTM zone 34N (N-E)",49,4258,2,0,21,0.9996,500000,0
3047,"ETRS89 / UTM zone 35N (N-E)",49,4258,2,0,27,0.9996,500000,0
3048,"ETRS89 / UTM zone 36N (N-E)",49,4258,2,0,33,0.9996,500000,0
3049,"ETRS89 / UTM zone 37N (N-E)",49,4258,2,0,39,0.9996,500000,0
3052,"Reykjavik 1900 / Lambert 1900",153,4657,78,65,-19.022125,1,0,0
3053,"Hjorsey 1955 / Lambert 1955",153,4658,78,65,-18,1,500000,500000
3054,"Hjorsey 1955 / UTM zone 26N",3,4658,2,0,-27,0.9996,500000,0
3055,"Hjorsey 1955 / UTM zone 27N",3,4658,2,0,-21,0.9996,500000,0
3056,"Hjorsey 1955 / UTM zone 28N",3,4658,2,0,-15,0.9996,500000,0
3057,"ISN93 / Lambert 1993",12,4659,53,65,-19,64.25,65.75,500000,500000
3058,"Helle 1954 / Jan Mayen Grid",62,4660,2,0,-8.5,1,50000,-7800000
3059,"LKS92 / Latvia TM",18,4661,2,0,24,0.9996,500000,-6000000
3060,"IGN72 Grande Terre / UTM zone 58S",3,4662,2,0,165,0.9996,500000,10000000
3061,"Porto Santo 1995 / UTM zone 28N",3,4663,2,0,-15,0.9996,500000,0
3062,"Azores Oriental 1995 / UTM zone 26N",3,4664,2,0,-27,0.9996,500000,0
3063,"Azores Central 1995 / UTM zone 26N",3,4665,2,0,-27,0.9996,500000,0
3064,"IGM95 / UTM zone 32N",3,4670,2,0,9,0.9996,500000,0
3065,"IGM95 / UTM zone 33N",3,4670,2,0,15,0.9996,500000,0
3066,"ED50 / Jordan TM",3,4230,2,0,37,0.9998,500000,-3000000
3067,"ETRS89 / TM35FIN(E,N)",3,4258,2,0,27,0.9996,500000,0
3068,"DHDN / Soldner Berlin",62,4314,45,52.4186482777778,13.6272036666667,40000,10000
3069,"NAD27 / Wisconsin Transverse Mercator",12,4267,2,0,-90,0.9996,500000,-4500000
3070,"NAD83 / Wisconsin Transverse Mercator",12,4269,2,0,-90,0.9996,520000,-4480000
3071,"NAD83(HARN) / Wisconsin Transverse Mercator",12,4152,2,0,-90,0.9996,520000,-4480000
3072,"NAD83 / Maine CS2000 East",12,4269,2,43.8333333333333,-67.875,0.99998,700000,0
3074,"NAD83 / Maine CS2000 West",12,4269,2,42.8333333333333,-70.375,0.99998,300000,0
3075,"NAD83(HARN) / Maine CS2000 East",12,4152,2,43.8333333333333,-67.875,0.99998,700000,0
3077,"NAD83(HARN) / Maine CS2000 West",12,4152,2,42.8333333333333,-70.375,0.99998,300000,0
3078,"NAD83 / Michigan Oblique Mercator",12,4269,164,45.3091666666667,-86,337.25556,337.25556,0.9996,2546731.496,-4354009.816
3079,"NAD83(HARN) / Michigan Oblique Mercator",12,4152,164,45.3091666666667,-86,337.25556,337.25556,0.9996,2546731.496,-4354009.816
3080,"NAD27 / Shackleford",81,4267,83,31.1666666666667,-100,27.4166666666667,34.9166666666667,3000000,3000000
3081,"NAD83 / Texas State Mapping System",12,4269,53,31.1666666666667,-100,27.4166666666667,34.9166666666667,1000000,1000000
3082,"NAD83 / Texas Centric Lambert Conformal",12,4269,53,18,-100,27.5,35,1500000,5000000
3083,"NAD83 / Texas Centric Albers Equal Area",12,4269,142,18,-100,27.5,35,1500000,6000000
3084,"NAD83(HARN) / Texas Centric Lambert Conformal",12,4152,53,18,-100,27.5,35,1500000,5000000
3085,"NAD83(HARN) / Texas Centric Albers Equal Area",12,4152,142,18,-100,27.5,35,1500000,6000000
3086,"NAD83 / Florida GDL Albers",12,4269,142,24,-84,24,31.5,400000,0
3087,"NAD83(HARN) / Florida GDL Albers",12,4152,142,24,-84,24,31.5,400000,0
3088,"NAD83 / Kentucky Single Zone",12,4269,53,36.3333333333333,-85.75,37.0833333333333,38.6666666666667,1500000,1000000
3089,"NAD83 / Kentucky Single Zone (ftUS)",72,4269,71,36.3333333333333,-85.75,37.0833333333333,38.6666666666667,4921250,3280833.333
3090,"NAD83(HARN) / Kentucky Single Zone",12,4152,53,36.3333333333333,-85.75,37.0833333333333,38.6666666666667,1500000,1000000
3091,"NAD83(HARN) / Kentucky Single Zone (ftUS)",72,4152,71,36.3333333333333,-85.75,37.0833333333333,38.6666666666667,4921250,3280833.333
3092,"Tokyo / UTM zone 51N",3,4301,2,0,123,0.9996,500000,0
3093,"Tokyo / UTM zone 52N",3,4301,2,0,129,0.9996,500000,0
3094,"Tokyo / UTM zone 53N",3,4301,2,0,135,0.9996,500000,0
3095,"Tokyo / UTM zone 54N",3,4301,2,0,141,0.9996,500000,0
3096,"Tokyo / UTM zone 55N",3,4301,2,0,147,0.9996,500000,0
3097,"JGD2000 / UTM zone 51N",3,4612,2,0,123,0.9996,500000,0
3098,"JGD2000 / UTM zone 52N",3,4612,2,0,129,0.9996,500000,0
3099,"JGD2000 / UTM zone 53N",3,4612,2,0,135,0.9996,500000,0
3100,"JGD2000 / UTM zone 54N",3,4612,2,0,141,0.9996,500000,0
3101,"JGD2000 / UTM zone 55N",3,4612,2,0,147,0.9996,500000,0
3102,"American Samoa 1962 / American Samoa Lambert",72,4169,167,-14.2666666666667,-170,1,500000,312234.65
3106,"Gulshan 303 / TM 90 NE",3,4682,2,0,90,0.9996,500000,0
3107,"GDA94 / SA Lambert",3,4283,53,-32,135,-28,-36,1000000,2000000
3108,"ETRS89 / Guernsey Grid",3,4258,2,49.5,-2.41666666666667,0.999997,47000,50000
3109,"ETRS89 / Jersey Transverse Mercator",3,4258,2,49.225,-2.135,0.9999999,40000,70000
3110,"AGD66 / Vicgrid66",3,4202,53,-37,145,-36,-38,2500000,4500000
3111,"GDA94 / Vicgrid",3,4283,53,-37,145,-36,-38,2500000,2500000
3112,"GDA94 / Geoscience Australia Lambert",3,4283,53,0,134,-18,-36,0,0
3113,"GDA94 / BCSG02",3,4283,2,-28,153,0.99999,50000,100000
3114,"MAGNA-SIRGAS / Colombia Far West zone",49,4686,2,4.59620041666667,-80.0775079166667,1,1000000,1000000
3115,"MAGNA-SIRGAS / Colombia West zone",49,4686,2,4.59620041666667,-77.0775079166667,1,1000000,1000000
3116,"MAGNA-SIRGAS / Colombia Bogota zone",49,4686,2,4.59620041666667,-74.0775079166667,1,1000000,1000000
3117,"MAGNA-SIRGAS / Colombia East Central zone",49,4686,2,4.59620041666667,-71.0775079166667,1,1000000,1000000
3118,"MAGNA-SIRGAS / Colombia East zone",49,4686,2,4.59620041666667,-68.0775079166667,1,1000000,1000000
3119,"Douala 1948 / AEF west",3,4192,2,0,10.5,0.999,1000000,1000000
3120,"Pulkovo 1942(58) / Poland zone I",18,4179,60,50.625,21.0833333333333,0.9998,4637000,5467000
3121,"PRS92 / Philippines zone 1",12,4683,2,0,117,0.99995,500000,0
3122,"PRS92 / Philippines zone 2",12,4683,2,0,119,0.99995,500000,0
3123,"PRS92 / Philippines zone 3",12,4683,2,0,121,0.99995,500000,0
3124,"PRS92 / Philippines zone 4",12,4683,2,0,123,0.99995,500000,0
3125,"PRS92 / Philippines zone 5",12,4683,2,0,125,0.99995,500000,0
3126,"ETRS89 / ETRS-GK19FIN",49,4258,2,0,19,1,500000,0
3127,"ETRS89 / ETRS-GK20FIN",49,4258,2,0,20,1,500000,0
3128,"ETRS89 / ETRS-GK21FIN",49,4258,2,0,21,1,500000,0
3129,"ETRS89 / ETRS-GK22FIN",49,4258,2,0,22,1,500000,0
3130,"ETRS89 / ETRS-GK23FIN",49,4258,2,0,23,1,500000,0
3131,"ETRS89 / ETRS-GK24FIN",49,4258,2,0,24,1,500000,0
3132,"ETRS89 / ETRS-GK25FIN",49,4258,2,0,25,1,500000,0
3133,"ETRS89 / ETRS-GK26FIN",49,4258,2,0,26,1,500000,0
3134,"ETRS89 / ETRS-GK27FIN",49,4258,2,0,27,1,500000,0
3135,"ETRS89 / ETRS-GK28FIN",49,4258,2,0,28,1,500000,0
3136,"ETRS89 / ETRS-GK29FIN",49,4258,2,0,29,1,500000,0
3137,"ETRS89 / ETRS-GK30FIN",49,4258,2,0,30,1,500000,0
3138,"ETRS89 / ETRS-GK31FIN",49,4258,2,0,31,1,500000,0
3139,"Vanua Levu 1915 / Vanua Levu Grid",176,4748,175,-16.25,179.333333333333,1251331.8,1662888.5
3140,"Viti Levu 1912 / Viti Levu Grid",176,4752,178,-18,178,544000,704000
3141,"Fiji 1956 / UTM zone 60S",3,4721,2,0,177,0.9996,500000,10000000
3142,"Fiji 1956 / UTM zone 1S",3,4721,2,0,-177,0.9996,500000,10000000
3144,"FD54 / Faroe Lambert",79,4741,78,62,-9,1,500000,500000
3145,"ETRS89 / Faroe Lambert",79,4258,78,62,-9,1,500000,500000
3148,"Indian 1960 / UTM zone 48N",3,4131,2,0,105,0.9996,500000,0
3149,"Indian 1960 / UTM zone 49N",3,4131,2,0,111,0.9996,500000,0
3152,"ST74",62,4619,2,0,18.05779,0.99999425,100178.1808,-6500614.7836
3153,"NAD83(CSRS) / BC Albers",3,4617,142,45,-126,50,58.5,1000000,0
3154,"NAD83(CSRS) / UTM zone 7N",3,4617,2,0,-141,0.9996,500000,0
3155,"NAD83(CSRS) / UTM zone 8N",3,4617,2,0,-135,0.9996,500000,0
3156,"NAD83(CSRS) / UTM zone 9N",3,4617,2,0,-129,0.9996,500000,0
3157,"NAD83(CSRS) / UTM zone 10N",3,4617,2,0,-123,0.9996,500000,0
3158,"NAD83(CSRS) / UTM zone 14N",3,4617,2,0,-99,0.9996,500000,0
3159,"NAD83(CSRS) / UTM zone 15N",3,4617,2,0,-93,0.9996,500000,0
3160,"NAD83(CSRS) / UTM zone 16N",3,4617,2,0,-87,0.9996,500000,0
3161,"NAD83 / Ontario MNR Lambert",3,4269,53,0,-85,44.5,53.5,930000,6430000
3162,"NAD83(CSRS) / Ontario MNR Lambert",3,4617,53,0,-85,44.5,53.5,930000,6430000
3163,"RGNC91-93 / Lambert New Caledonia",12,4749,53,-21.5,166,-20.6666666666667,-22.3333333333333,400000,300000
3164,"ST87 Ouvea / UTM zone 58S",3,4750,2,0,165,0.9996,500000,10000000
3165,"NEA74 Noumea / Noumea Lambert",12,4644,53,-22.26969175,166.44242575,-22.24469175,-22.29469175,0.66,1.02
3166,"NEA74 Noumea / Noumea Lambert 2",12,4644,53,-22.2697222222222,166.4425,-22.2447222222222,-22.2947222222222,8.313,-2.354
3167,"Kertau (RSO) / RSO Malaya (ch)",186,4751,185,4,102.25,323.0257905,323.130102361111,0.99984,40000,0
3168,"Kertau (RSO) / RSO Malaya (m)",3,4751,164,4,102.25,323.0257905,323.130102361111,0.99984,804670.24,0
3169,"RGNC91-93 / UTM zone 57S",3,4749,2,0,159,0.9996,500000,10000000
3170,"RGNC91-93 / UTM zone 58S",3,4749,2,0,165,0.9996,500000,10000000
3171,"RGNC91-93 / UTM zone 59S",3,4749,2,0,171,0.9996,500000,10000000
3172,"IGN53 Mare / UTM zone 59S",3,4641,2,0,171,0.9996,500000,10000000
3173,"fk89 / Faroe Lambert FK89",79,4753,78,62,-9,1,700000,700000
3174,"NAD83 / Great Lakes Albers",12,4269,142,45.568977,-84.455955,42.122774,49.01518,1000000,1000000
3175,"NAD83 / Great Lakes and St Lawrence Albers",12,4269,142,45.568977,-83.248627,42.122774,49.01518,1000000,1000000
3176,"Indian 1960 / TM 106 NE",3,4131,2,0,106,0.9996,500000,0
3177,"LGD2006 / Libya TM",12,4754,2,0,17,0.9965,1000000,0
3178,"GR96 / UTM zone 18N",3,4747,2,0,-75,0.9996,500000,0
3179,"GR96 / UTM zone 19N",3,4747,2,0,-69,0.9996,500000,0
3180,"GR96 / UTM zone 20N",3,4747,2,0,-63,0.9996,500000,0
3181,"GR96 / UTM zone 21N",3,4747,2,0,-57,0.9996,500000,0
3182,"GR96 / UTM zone 22N",3,4747,2,0,-51,0.9996,500000,0
3183,"GR96 / UTM zone 23N",3,4747,2,0,-45,0.9996,500000,0
3184,"GR96 / UTM zone 24N",3,4747,2,0,-39,0.9996,500000,0
3185,"GR96 / UTM zone 25N",3,4747,2,0,-33,0.9996,500000,0
3186,"GR96 / UTM zone 26N",3,4747,2,0,-27,0.9996,500000,0
3187,"GR96 / UTM zone 27N",3,4747,2,0,-21,0.9996,500000,0
3188,"GR96 / UTM zone 28N",3,4747,2,0,-15,0.9996,500000,0
3189,"GR96 / UTM zone 29N",3,4747,2,0,-9,0.9996,500000,0
3190,"LGD2006 / Libya TM zone 5",12,4754,2,0,9,0.99995,200000,0
3191,"LGD2006 / Libya TM zone 6",12,4754,2,0,11,0.99995,200000,0
3192,"LGD2006 / Libya TM zone 7",12,4754,2,0,13,0.99995,200000,0
3193,"LGD2006 / Libya TM zone 8",12,4754,2,0,15,0.99995,200000,0
3194,"LGD2006 / Libya TM zone 9",12,4754,2,0,17,0.99995,200000,0
3195,"LGD2006 / Libya TM zone 10",12,4754,2,0,19,0.99995,200000,0
3196,"LGD2006 / Libya TM zone 11",12,4754,2,0,21,0.99995,200000,0
3197,"LGD2006 / Libya TM zone 12",12,4754,2,0,23,0.99995,200000,0
3198,"LGD2006 / Libya TM zone 13",12,4754,2,0,25,0.99995,200000,0
3199,"LGD2006 / UTM zone 32N",3,4754,2,0,9,0.9996,500000,0
3200,"FD58 / Iraq zone",3,4132,27,32.5,45,0.9987864078,1500000,1166200
3201,"LGD2006 / UTM zone 33N",3,4754,2,0,15,0.9996,500000,0
3202,"LGD2006 / UTM zone 34N",3,4754,2,0,21,0.9996,500000,0
3203,"LGD2006 / UTM zone 35N",3,4754,2,0,27,0.9996,500000,0
3204,"WGS 84 / SCAR IMW SP19-20",3,4326,53,-90,-66,-60.6666666666667,-63.3333333333333,0,0
3205,"WGS 84 / SCAR IMW SP21-22",3,4326,53,-90,-54,-60.6666666666667,-63.3333333333333,0,0
3206,"WGS 84 / SCAR IMW SP23-24",3,4326,53,-90,-42,-60.6666666666667,-63.3333333333333,0,0
3207,"WGS 84 / SCAR IMW SQ01-02",3,4326,53,-90,-174,-64.6666666666667,-67.3333333333333,0,0
3208,"WGS 84 / SCAR IMW SQ19-20",3,4326,53,-90,-66,-64.6666666666667,-67.3333333333333,0,0
3209,"WGS 84 / SCAR IMW SQ21-22",3,4326,53,-90,-54,-64.6666666666667,-67.3333333333333,0,0
3210,"WGS 84 / SCAR IMW SQ37-38",3,4326,53,-90,42,-64.6666666666667,-67.3333333333333,0,0
3211,"WGS 84 / SCAR IMW SQ39-40",3,4326,53,-90,54,-64.6666666666667,-67.3333333333333,0,0
3212,"WGS 84 / SCAR IMW SQ41-42",3,4326,53,-90,66,-64.6666666666667,-67.3333333333333,0,0
3213,"WGS 84 / SCAR IMW SQ43-44",3,4326,53,-90,78,-64.6666666666667,-67.3333333333333,0,0
3214,"WGS 84 / SCAR IMW SQ45-46",3,4326,53,-90,90,-64.6666666666667,-67.3333333333333,0,0
3215,"WGS 84 / SCAR IMW SQ47-48",3,4326,53,-90,102,-64.6666666666667,-67.3333333333333,0,0
3216,"WGS 84 / SCAR IMW SQ49-50",3,4326,53,-90,114,-64.6666666666667,-67.3333333333333,0,0
3217,"WGS 84 / SCAR IMW SQ51-52",3,4326,53,-90,126,-64.6666666666667,-67.3333333333333,0,0
3218,"WGS 84 / SCAR IMW SQ53-54",3,4326,53,-90,138,-64.6666666666667,-67.3333333333333,0,0
3219,"WGS 84 / SCAR IMW SQ55-56",3,4326,53,-90,150,-64.6666666666667,-67.3333333333333,0,0
3220,"WGS 84 / SCAR IMW SQ57-58",3,4326,53,-90,162,-64.6666666666667,-67.3333333333333,0,0
3221,"WGS 84 / SCAR IMW SR13-14",3,4326,53,-90,-102,-68.6666666666667,-71.3333333333333,0,0
3222,"WGS 84 / SCAR IMW SR15-16",3,4326,53,-90,-90,-68.6666666666667,-71.3333333333333,0,0
3223,"WGS 84 / SCAR IMW SR17-18",3,4326,53,-90,-78,-68.6666666666667,-71.3333333333333,0,0
3224,"WGS 84 / SCAR IMW SR19-20",3,4326,53,-90,-66,-68.6666666666667,-71.3333333333333,0,0
3225,"WGS 84 / SCAR IMW SR27-28",3,4326,53,-90,-18,-68.6666666666667,-71.3333333333333,0,0
3226,"WGS 84 / SCAR IMW SR29-30",3,4326,53,-90,-6,-68.6666666666667,-71.3333333333333,0,0
3227,"WGS 84 / SCAR IMW SR31-32",3,4326,53,-90,6,-68.6666666666667,-71.3333333333333,0,0
3228,"WGS 84 / SCAR IMW SR33-34",3,4326,53,-90,18,-68.6666666666667,-71.3333333333333,0,0
3229,"WGS 84 / SCAR IMW SR35-36",3,4326,53,-90,30,-68.6666666666667,-71.3333333333333,0,0
3230,"WGS 84 / SCAR IMW SR37-38",3,4326,53,-90,42,-68.6666666666667,-71.3333333333333,0,0
3231,"WGS 84 / SCAR IMW SR39-40",3,4326,53,-90,54,-68.6666666666667,-71.3333333333333,0,0
3232,"WGS 84 / SCAR IMW SR41-42",3,4326,53,-90,66,-68.6666666666667,-71.3333333333333,0,0
3233,"WGS 84 / SCAR IMW SR43-44",3,4326,53,-90,78,-68.6666666666667,-71.3333333333333,0,0
3234,"WGS 84 / SCAR IMW SR45-46",3,4326,53,-90,90,-68.6666666666667,-71.3333333333333,0,0
3235,"WGS 84 / SCAR IMW SR47-48",3,4326,53,-90,102,-68.6666666666667,-71.3333333333333,0,0
3236,"WGS 84 / SCAR IMW SR49-50",3,4326,53,-90,114,-68.6666666666667,-71.3333333333333,0,0
3237,"WGS 84 / SCAR IMW SR51-52",3,4326,53,-90,126,-68.6666666666667,-71.3333333333333,0,0
3238,"WGS 84 / SCAR IMW SR53-54",3,4326,53,-90,138,-68.6666666666667,-71.3333333333333,0,0
3239,"WGS 84 / SCAR IMW SR55-56",3,4326,53,-90,150,-68.6666666666667,-71.3333333333333,0,0
3240,"WGS 84 / SCAR IMW SR57-58",3,4326,53,-90,162,-68.6666666666667,-71.3333333333333,0,0
3241,"WGS 84 / SCAR IMW SR59-60",3,4326,53,-90,174,-68.6666666666667,-71.3333333333333,0,0
3242,"WGS 84 / SCAR IMW SS04-06",3,4326,53,-90,-153,-72.6666666666667,-75.3333333333333,0,0
3243,"WGS 84 / SCAR IMW SS07-09",3,4326,53,-90,-135,-72.6666666666667,-75.3333333333333,0,0
3244,"WGS 84 / SCAR IMW SS10-12",3,4326,53,-90,-117,-72.6666666666667,-75.3333333333333,0,0
3245,"WGS 84 / SCAR IMW SS13-15",3,4326,53,-90,-99,-72.6666666666667,-75.3333333333333,0,0
3246,"WGS 84 / SCAR IMW SS16-18",3,4326,53,-90,-81,-72.6666666666667,-75.3333333333333,0,0
3247,"WGS 84 / SCAR IMW SS19-21",3,4326,53,-90,-63,-72.6666666666667,-75.3333333333333,0,0
3248,"WGS 84 / SCAR IMW SS25-27",3,4326,53,-90,-27,-72.6666666666667,-75.3333333333333,0,0
3249,"WGS 84 / SCAR IMW SS28-30",3,4326,53,-90,-9,-72.6666666666667,-75.3333333333333,0,0
3250,"WGS 84 / SCAR IMW SS31-33",3,4326,53,-90,9,-72.6666666666667,-75.3333333333333,0,0
3251,"WGS 84 / SCAR IMW SS34-36",3,4326,53,-90,27,-72.6666666666667,-75.3333333333333,0,0
3252,"WGS 84 / SCAR IMW SS37-39",3,4326,53,-90,45,-72.6666666666667,-75.3333333333333,0,0
3253,"WGS 84 / SCAR IMW SS40-42",3,4326,53,-90,63,-72.6666666666667,-75.3333333333333,0,0
3254,"WGS 84 / SCAR IMW SS43-45",3,4326,53,-90,81,-72.6666666666667,-75.3333333333333,0,0
3255,"WGS 84 / SCAR IMW SS46-48",3,4326,53,-90,99,-72.6666666666667,-75.3333333333333,0,0
3256,"WGS 84 / SCAR IMW SS49-51",3,4326,53,-90,117,-72.6666666666667,-75.3333333333333,0,0
3257,"WGS 84 / SCAR IMW SS52-54",3,4326,53,-90,135,-72.6666666666667,-75.3333333333333,0,0
3258,"WGS 84 / SCAR IMW SS55-57",3,4326,53,-90,153,-72.6666666666667,-75.3333333333333,0,0
3259,"WGS 84 / SCAR IMW SS58-60",3,4326,53,-90,171,-72.6666666666667,-75.3333333333333,0,0
3260,"WGS 84 / SCAR IMW ST01-04",3,4326,53,-90,-168,-76.6666666666667,-79.3333333333333,0,0
3261,"WGS 84 / SCAR IMW ST05-08",3,4326,53,-90,-144,-76.6666666666667,-79.3333333333333,0,0
3262,"WGS 84 / SCAR IMW ST09-12",3,4326,53,-90,-120,-76.6666666666667,-79.3333333333333,0,0
3263,"WGS 84 / SCAR IMW ST13-16",3,4326,53,-90,-96,-76.6666666666667,-79.3333333333333,0,0
3264,"WGS 84 / SCAR IMW ST17-20",3,4326,53,-90,-72,-76.6666666666667,-79.3333333333333,0,0
3265,"WGS 84 / SCAR IMW ST21-24",3,4326,53,-90,-48,-76.6666666666667,-79.3333333333333,0,0
3266,"WGS 84 / SCAR IMW ST25-28",3,4326,53,-90,-24,-76.6666666666667,-79.3333333333333,0,0
3267,"WGS 84 / SCAR IMW ST29-32",3,4326,53,-90,0,-76.6666666666667,-79.3333333333333,0,0
3268,"WGS 84 / SCAR IMW ST33-36",3,4326,53,-90,24,-76.6666666666667,-79.3333333333333,0,0
3269,"WGS 84 / SCAR IMW ST37-40",3,4326,53,-90,48,-76.6666666666667,-79.3333333333333,0,0
3270,"WGS 84 / SCAR IMW ST41-44",3,4326,53,-90,72,-76.6666666666667,-79.3333333333333,0,0
3271,"WGS 84 / SCAR IMW ST45-48",3,4326,53,-90,96,-76.6666666666667,-79.3333333333333,0,0
3272,"WGS 84 / SCAR IMW ST49-52",3,4326,53,-90,120,-76.6666666666667,-79.3333333333333,0,0
3273,"WGS 84 / SCAR IMW ST53-56",3,4326,53,-90,144,-76.6666666666667,-79.3333333333333,0,0
3274,"WGS 84 / SCAR IMW ST57-60",3,4326,53,-90,168,-76.6666666666667,-79.3333333333333,0,0
3275,"WGS 84 / SCAR IMW SU01-05",191,4326,146,-80.2386111111111,-165,0,0
3276,"WGS 84 / SCAR IMW SU06-10",192,4326,146,-80.2386111111111,-135,0,0
3277,"WGS 84 / SCAR IMW SU11-15",193,4326,146,-80.2386111111111,-105,0,0
3278,"WGS 84 / SCAR IMW SU16-20",194,4326,146,-80.2386111111111,-75,0,0
3279,"WGS 84 / SCAR IMW SU21-25",195,4326,146,-80.2386111111111,-45,0,0
3280,"WGS 84 / SCAR IMW SU26-30",196,4326,146,-80.2386111111111,-15,0,0
3281,"WGS 84 / SCAR IMW SU31-35",197,4326,146,-80.2386111111111,15,0,0
3282,"WGS 84 / SCAR IMW SU36-40",198,4326,146,-80.2386111111111,45,0,0
3283,"WGS 84 / SCAR IMW SU41-45",199,4326,146,-80.2386111111111,75,0,0
3284,"WGS 84 / SCAR IMW SU46-50",200,4326,146,-80.2386111111111,105,0,0
3285,"WGS 84 / SCAR IMW SU51-55",201,4326,146,-80.2386111111111,135,0,0
3286,"WGS 84 / SCAR IMW SU56-60",202,4326,146,-80.2386111111111,165,0,0
3287,"WGS 84 / SCAR IMW SV01-10",203,4326,146,-80.2386111111111,-150,0,0
3288,"WGS 84 / SCAR IMW SV11-20",204,4326,146,-80.2386111111111,-90,0,0
3289,"WGS 84 / SCAR IMW SV21-30",205,4326,146,-80.2386111111111,-30,0,0
3290,"WGS 84 / SCAR IMW SV31-40",206,4326,146,-80.2386111111111,30,0,0
3291,"WGS 84 / SCAR IMW SV41-50",207,4326,146,-80.2386111111111,90,0,0
3292,"WGS 84 / SCAR IMW SV51-60",208,4326,146,-80.2386111111111,150,0,0
3293,"WGS 84 / SCAR IMW SW01-60",147,4326,146,-80.2386111111111,0,0,0
3294,"WGS 84 / USGS Transantarctic Mountains",3,4326,53,-78,162,-76.6666666666667,-79.3333333333333,0,0
3295,"Guam 1963 / Yap Islands",12,4675,210,9.54670833333333,138.168744444444,40000,60000
3296,"RGPF / UTM zone 5S",3,4687,2,0,-153,0.9996,500000,10000000
3297,"RGPF / UTM zone 6S",3,4687,2,0,-147,0.9996,500000,10000000
3298,"RGPF / UTM zone 7S",3,4687,2,0,-141,0.9996,500000,10000000
3299,"RGPF / UTM zone 8S",3,4687,2,0,-135,0.9996,500000,10000000
3300,"Estonian Coordinate System of 1992",18,4133,53,57.5175539305556,24,59.3333333333333,58,500000,6375000
3301,"Estonian Coordinate System of 1997",18,4180,53,57.5175539305556,24,59.3333333333333,58,500000,6375000
3302,"IGN63 Hiva Oa / UTM zone 7S",3,4689,2,0,-141,0.9996,500000,10000000
3303,"Fatu Iva 72 / UTM zone 7S",3,4688,2,0,-141,0.9996,500000,10000000
3304,"Tahiti 79 / UTM zone 6S",3,4690,2,0,-147,0.9996,500000,10000000
3305,"Moorea 87 / UTM zone 6S",3,4691,2,0,-147,0.9996,500000,10000000
3306,"Maupiti 83 / UTM zone 5S",3,4692,2,0,-153,0.9996,500000,10000000
3307,"Nakhl-e Ghanem / UTM zone 39N",3,4693,2,0,51,0.9996,500000,0
3308,"GDA94 / NSW Lambert",3,4283,53,-33.25,147,-30.75,-35.75,9300000,4500000
3309,"NAD27 / California Albers",12,4267,142,0,-120,34,40.5,0,-4000000
3310,"NAD83 / California Albers",12,4269,142,0,-120,34,40.5,0,-4000000
3311,"NAD83(HARN) / California Albers",12,4152,142,0,-120,34,40.5,0,-4000000
3312,"CSG67 / UTM zone 21N",3,4623,2,0,-57,0.9996,500000,0
3313,"RGFG95 / UTM zone 21N",3,4624,2,0,-57,0.9996,500000,0
3316,"Kasai 1953 / Congo TM zone 22",3,4696,2,0,22,0.9999,500000,10000000
3317,"Kasai 1953 / Congo TM zone 24",3,4696,2,0,24,0.9999,500000,10000000
3318,"IGC 1962 / Congo TM zone 12",3,4697,2,0,12,0.9999,500000,10000000
3319,"IGC 1962 / Congo TM zone 14",3,4697,2,0,14,0.9999,500000,10000000
3320,"IGC 1962 / Congo TM zone 16",3,4697,2,0,16,0.9999,500000,10000000
3321,"IGC 1962 / Congo TM zone 18",3,4697,2,0,18,0.9999,500000,10000000
3322,"IGC 1962 / Congo TM zone 20",3,4697,2,0,20,0.9999,500000,10000000
3323,"IGC 1962 / Congo TM zone 22",3,4697,2,0,22,0.9999,500000,10000000
3324,"IGC 1962 / Congo TM zone 24",3,4697,2,0,24,0.9999,500000,10000000
3325,"IGC 1962 / Congo TM zone 26",3,4697,2,0,26,0.9999,500000,10000000
3326,"IGC 1962 / Congo TM zone 28",3,4697,2,0,28,0.9999,500000,10000000
3327,"IGC 1962 / Congo TM zone 30",3,4697,2,0,30,0.9999,500000,10000000
3328,"Pulkovo 1942(58) / GUGiK-80",18,4179,60,52.1666666666667,19.1666666666667,0.999714,500000,500000
3329,"Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 5",18,4179,2,0,15,1,5500000,0
3330,"Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 6",18,4179,2,0,18,1,6500000,0
3331,"Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 7",18,4179,2,0,21,1,7500000,0
3332,"Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 8",18,4179,2,0,24,1,8500000,0
3333,"Pulkovo 1942(58) / Gauss-Kruger zone 3",18,4179,2,0,15,1,3500000,0
3334,"Pulkovo 1942(58) / Gauss-Kruger zone 4",18,4179,2,0,21,1,4500000,0
3335,"Pulkovo 1942(58) / Gauss-Kruger zone 5",18,4179,2,0,27,1,5500000,0
3336,"IGN 1962 Kerguelen / UTM zone 42S",3,4698,2,0,69,0.9996,500000,10000000
3337,"Le Pouce 1934 / Mauritius Grid",3,4699,27,-20.1950694444444,57.5218277777778,1,1000000,1000000
3338,"NAD83 / Alaska Albers",12,4269,142,50,-154,55,65,0,0
3339,"IGCB 1955 / Congo TM zone 12",3,4701,2,0,12,0.9999,500000,10000000
3340,"IGCB 1955 / Congo TM zone 14",3,4701,2,0,14,0.9999,500000,10000000
3341,"IGCB 1955 / Congo TM zone 16",3,4701,2,0,16,0.9999,500000,10000000
3342,"IGCB 1955 / UTM zone 33S",3,4701,2,0,15,0.9996,500000,10000000
3343,"Mauritania 1999 / UTM zone 28N",3,4702,2,0,-15,0.9996,500000,0
3344,"Mauritania 1999 / UTM zone 29N",3,4702,2,0,-9,0.9996,500000,0
3345,"Mauritania 1999 / UTM zone 30N",3,4702,2,0,-3,0.9996,500000,0
3346,"LKS94 / Lithuania TM",18,4669,2,0,24,0.9998,500000,0
3347,"NAD83 / Statistics Canada Lambert",3,4269,53,63.390675,-91.8666666666667,49,77,6200000,3000000
3348,"NAD83(CSRS) / Statistics Canada Lambert",3,4617,53,63.390675,-91.8666666666667,49,77,6200000,3000000
3350,"Pulkovo 1942 / CS63 zone C0",18,4284,2,0.1,21.95,1,250000,0
3351,"Pulkovo 1942 / CS63 zone C1",18,4284,2,0.1,24.95,1,1250000,0
3352,"Pulkovo 1942 / CS63 zone C2",18,4284,2,0.1,27.95,1,2250000,0
3353,"Mhast (onshore) / UTM zone 32S",3,4704,2,0,9,0.9996,500000,10000000
3354,"Mhast (offshore) / UTM zone 32S",3,4705,2,0,9,0.9996,500000,10000000
3355,"Egypt Gulf of Suez S-650 TL / Red Belt",3,4706,2,30,31,1,615000,810000
3358,"NAD83(HARN) / North Carolina",12,4152,53,33.75,-79,36.1666666666667,34.3333333333333,609601.22,0
3360,"NAD83(HARN) / South Carolina",12,4152,53,31.8333333333333,-81,34.8333333333333,32.5,609600,0
3361,"NAD83(HARN) / South Carolina (ft)",81,4152,83,31.8333333333333,-81,34.8333333333333,32.5,2000000,0
3362,"NAD83(HARN) / Pennsylvania North",12,4152,53,40.1666666666667,-77.75,41.95,40.8833333333333,600000,0
3363,"NAD83(HARN) / Pennsylvania North (ftUS)",72,4152,71,40.1666666666667,-77.75,41.95,40.8833333333333,1968500,0
3364,"NAD83(HARN) / Pennsylvania South",12,4152,53,39.3333333333333,-77.75,40.9666666666667,39.9333333333333,600000,0
3365,"NAD83(HARN) / Pennsylvania South (ftUS)",72,4152,71,39.3333333333333,-77.75,40.9666666666667,39.9333333333333,1968500,0
3367,"IGN Astro 1960 / UTM zone 28N",3,4700,2,0,-15,0.9996,500000,0
3368,"IGN Astro 1960 / UTM zone 29N",3,4700,2,0,-9,0.9996,500000,0
3369,"IGN Astro 1960 / UTM zone 30N",3,4700,2,0,-3,0.9996,500000,0
3370,"NAD27 / UTM zone 59N",3,4267,2,0,171,0.9996,500000,0
3371,"NAD27 / UTM zone 60N",3,4267,2,0,177,0.9996,500000,0
3372,"NAD83 / UTM zone 59N",3,4269,2,0,171,0.9996,500000,0
3373,"NAD83 / UTM zone 60N",3,4269,2,0,177,0.9996,500000,0
3374,"FD54 / UTM zone 29N",3,4741,2,0,-9,0.9996,500000,0
3375,"GDM2000 / Peninsula RSO",3,4742,164,4,102.25,323.025796466667,323.130102361111,0.99984,804671,0
3376,"GDM2000 / East Malaysia BRSO",3,4742,164,4,115,53.31580995,53.1301023611111,0.99984,0,0
3377,"GDM2000 / Johor Grid",3,4742,45,2.12167974444444,103.427936236111,-14810.562,8758.32
3378,"GDM2000 / Sembilan and Melaka Grid",3,4742,45,2.68234763611111,101.974905041667,3673.785,-4240.573
3379,"GDM2000 / Pahang Grid",3,4742,45,3.76938808888889,102.368298983333,-7368.228,6485.858
3380,"GDM2000 / Selangor Grid",3,4742,45,3.68464905,101.389107913889,-34836.161,56464.049
3381,"GDM2000 / Terengganu Grid",3,4742,45,4.9762852,103.070275625,19594.245,3371.895
3382,"GDM2000 / Pinang Grid",3,4742,45,5.42151754166667,100.344376963889,-23.414,62.283
3383,"GDM2000 / Kedah and Perlis Grid",3,4742,45,5.96467271388889,100.636371111111,0,0
3384,"GDM2000 / Perak Grid",3,4742,45,4.85906302222222,100.815410586111,-1.769,133454.779
3385,"GDM2000 / Kelantan Grid",3,4742,45,5.97254365833333,102.295241669444,13227.851,8739.894
3386,"KKJ / Finland zone 0",18,4123,2,0,18,1,500000,0
3387,"KKJ / Finland zone 5",18,4123,2,0,33,1,5500000,0
3388,"Pulkovo 1942 / Caspian Sea Mercator",233,4284,232,42,51,0,0
3389,"Pulkovo 1942 / 3-degree Gauss-Kruger zone 60",18,4284,2,0,180,1,60500000,0
3390,"Pulkovo 1995 / 3-degree Gauss-Kruger zone 60",18,4200,2,0,180,1,60500000,0
3391,"Karbala 1979 / UTM zone 37N",3,4743,2,0,39,0.9996,500000,0
3392,"Karbala 1979 / UTM zone 38N",3,4743,2,0,45,0.9996,500000,0
3393,"Karbala 1979 / UTM zone 39N",3,4743,2,0,51,0.9996,500000,0
3394,"Nahrwan 1934 / Iraq zone",3,4744,27,32.5,45,0.9987864078,1500000,1166200
3395,"WGS 84 / World Mercator",3,4326,139,0,0,1,0,0
3396,"PD/83 / 3-degree Gauss-Kruger zone 3",18,4746,2,0,9,1,3500000,0
3397,"PD/83 / 3-degree Gauss-Kruger zone 4",18,4746,2,0,12,1,4500000,0
3398,"RD/83 / 3-degree Gauss-Kruger zone 4",18,4745,2,0,12,1,4500000,0
3399,"RD/83 / 3-degree Gauss-Kruger zone 5",18,4745,2,0,15,1,5500000,0
3400,"NAD83 / Alberta 10-TM (Forest)",3,4269,2,0,-115,0.9992,500000,0
3401,"NAD83 / Alberta 10-TM (Resource)",3,4269,2,0,-115,0.9992,0,0
3402,"NAD83(CSRS) / Alberta 10-TM (Forest)",3,4617,2,0,-115,0.9992,500000,0
3403,"NAD83(CSRS) / Alberta 10-TM (Resource)",3,4617,2,0,-115,0.9992,0,0
3404,"NAD83(HARN) / North Carolina (ftUS)",72,4152,71,33.75,-79,36.1666666666667,34.3333333333333,2000000,0
3405,"VN-2000 / UTM zone 48N",3,4756,2,0,105,0.9996,500000,0
3406,"VN-2000 / UTM zone 49N",3,4756,2,0,111,0.9996,500000,0
3407,"Hong Kong 1963 Grid System",240,4738,91,22.3121333333333,114.178555555556,132033.92,62565.96
3413,"WGS 84 / NSIDC Sea Ice Polar Stereographic North",241,4326,146,70,-45,0,0
3414,"SVY21 / Singapore TM",49,4757,2,1.36666666666667,103.833333333333,1,28001.642,38744.572
3415,"WGS 72BE / South China Sea Lambert",3,4324,53,21,114,18,24,500000,500000
3416,"ETRS89 / Austria Lambert",18,4258,53,47.5,13.3333333333333,49,46,400000,400000
3417,"NAD83 / Iowa North (ftUS)",72,4269,71,41.5,-93.5,43.2666666666667,42.0666666666667,4921250,3280833.3333
3418,"NAD83 / Iowa South (ftUS)",72,4269,71,40,-93.5,41.7833333333333,40.6166666666667,1640416.6667,0
3419,"NAD83 / Kansas North (ftUS)",72,4269,71,38.3333333333333,-98,39.7833333333333,38.7166666666667,1312333.3333,0
3420,"NAD83 / Kansas South (ftUS)",72,4269,71,36.6666666666667,-98.5,38.5666666666667,37.2666666666667,1312333.3333,1312333.3333
3421,"NAD83 / Nevada East (ftUS)",72,4269,82,34.75,-115.583333333333,0.9999,656166.6667,26246666.6667
3422,"NAD83 / Nevada Central (ftUS)",72,4269,82,34.75,-116.666666666667,0.9999,1640416.6667,19685000
3423,"NAD83 / Nevada West (ftUS)",72,4269,82,34.75,-118.583333333333,0.9999,2624666.6667,13123333.3333
3424,"NAD83 / New Jersey (ftUS)",72,4269,82,38.8333333333333,-74.5,0.9999,492125,0
3425,"NAD83(HARN) / Iowa North (ftUS)",72,4152,71,41.5,-93.5,43.2666666666667,42.0666666666667,4921250,3280833.3333
3426,"NAD83(HARN) / Iowa South (ftUS)",72,4152,71,40,-93.5,41.7833333333333,40.6166666666667,1640416.6667,0
3427,"NAD83(HARN) / Kansas North (ftUS)",72,4152,71,38.3333333333333,-98,39.7833333333333,38.7166666666667,1312333.3333,0
3428,"NAD83(HARN) / Kansas South (ftUS)",72,4152,71,36.6666666666667,-98.5,38.5666666666667,37.2666666666667,1312333.3333,1312333.3333
3429,"NAD83(HARN) / Nevada East (ftUS)",72,4152,82,34.75,-115.583333333333,0.9999,656166.6667,26246666.6667
3430,"NAD83(HARN) / Nevada Central (ftUS)",72,4152,82,34.75,-116.666666666667,0.9999,1640416.6667,19685000
3431,"NAD83(HARN) / Nevada West (ftUS)",72,4152,82,34.75,-118.583333333333,0.9999,2624666.6667,13123333.3333
3432,"NAD83(HARN) / New Jersey (ftUS)",72,4152,82,38.8333333333333,-74.5,0.9999,492125,0
3433,"NAD83 / Arkansas North (ftUS)",72,4269,71,34.3333333333333,-92,36.2333333333333,34.9333333333333,1312333.3333,0
3434,"NAD83 / Arkansas South (ftUS)",72,4269,71,32.6666666666667,-92,34.7666666666667,33.3,1312333.3333,1312333.3333
3435,"NAD83 / Illinois East (ftUS)",72,4269,82,36.6666666666667,-88.3333333333333,0.999975,984250,0
3436,"NAD83 / Illinois West (ftUS)",72,4269,82,36.6666666666667,-90.1666666666667,0.999941177,2296583.3333,0
3437,"NAD83 / New Hampshire (ftUS)",72,4269,82,42.5,-71.6666666666667,0.999966667,984250,0
3438,"NAD83 / Rhode Island (ftUS)",72,4269,82,41.0833333333333,-71.5,0.99999375,328083.3333,0
3439,"PSD93 / UTM zone 39N",3,4134,2,0,51,0.9996,500000,0
3440,"PSD93 / UTM zone 40N",3,4134,2,0,57,0.9996,500000,0
3441,"NAD83(HARN) / Arkansas North (ftUS)",72,4152,71,34.3333333333333,-92,36.2333333333333,34.9333333333333,1312333.3333,0
3442,"NAD83(HARN) / Arkansas South (ftUS)",72,4152,71,32.6666666666667,-92,34.7666666666667,33.3,1312333.3333,1312333.3333
3443,"NAD83(HARN) / Illinois East (ftUS)",72,4152,82,36.6666666666667,-88.3333333333333,0.999975,984250,0
3444,"NAD83(HARN) / Illinois West (ftUS)",72,4152,82,36.6666666666667,-90.1666666666667,0.999941177,2296583.3333,0
3445,"NAD83(HARN) / New Hampshire (ftUS)",72,4152,82,42.5,-71.6666666666667,0.999966667,984250,0
3446,"NAD83(HARN) / Rhode Island (ftUS)",72,4152,82,41.0833333333333,-71.5,0.99999375,328083.3333,0
3447,"ETRS89 / Belgian Lambert 2005",12,4258,53,50.797815,4.35921583333333,49.8333333333333,51.1666666666667,150328,166262
3448,"JAD2001 / Jamaica Metric Grid",3,4758,27,18,-77,1,750000,650000
3449,"JAD2001 / UTM zone 17N",3,4758,2,0,-81,0.9996,500000,0
3450,"JAD2001 / UTM zone 18N",3,4758,2,0,-75,0.9996,500000,0
3451,"NAD83 / Louisiana North (ftUS)",72,4269,71,30.5,-92.5,32.6666666666667,31.1666666666667,3280833.3333,0
3452,"NAD83 / Louisiana South (ftUS)",72,4269,71,28.5,-91.3333333333333,30.7,29.3,3280833.3333,0
3453,"NAD83 / Louisiana Offshore (ftUS)",72,4269,71,25.5,-91.3333333333333,27.8333333333333,26.1666666666667,3280833.3333,0
3455,"NAD83 / South Dakota South (ftUS)",72,4269,71,42.3333333333333,-100.333333333333,44.4,42.8333333333333,1968500,0
3456,"NAD83(HARN) / Louisiana North (ftUS)",72,4152,71,30.5,-92.5,32.6666666666667,31.1666666666667,3280833.3333,0
3457,"NAD83(HARN) / Louisiana South (ftUS)",72,4152,71,28.5,-91.3333333333333,30.7,29.3,3280833.3333,0
3458,"NAD83(HARN) / South Dakota North (ftUS)",72,4152,71,43.8333333333333,-100,45.6833333333333,44.4166666666667,1968500,0
3459,"NAD83(HARN) / South Dakota South (ftUS)",72,4152,71,42.3333333333333,-100.333333333333,44.4,42.8333333333333,1968500,0
3460,"Fiji 1986 / Fiji Map Grid",3,4720,2,-17,178.75,0.99985,2000000,4000000
3461,"Dabola 1981 / UTM zone 28N",3,4155,2,0,-15,0.9996,500000,0
3462,"Dabola 1981 / UTM zone 29N",3,4155,2,0,-9,0.9996,500000,0
3463,"NAD83 / Maine CS2000 Central",12,4269,2,43.5,-69.125,0.99998,500000,0
3464,"NAD83(HARN) / Maine CS2000 Central",12,4152,2,43.5,-69.125,0.99998,500000,0
3465,"NAD83(NSRS2007) / Alabama East",12,4759,2,30.5,-85.8333333333333,0.99996,200000,0
3466,"NAD83(NSRS2007) / Alabama West",12,4759,2,30,-87.5,0.999933333,600000,0
3467,"NAD83(NSRS2007) / Alaska Albers",12,4759,142,50,-154,55,65,0,0
3468,"NAD83(NSRS2007) / Alaska zone 1",12,4759,164,57,-133.666666666667,323.130102361111,323.130102361111,0.9999,5000000,-5000000
3469,"NAD83(NSRS2007) / Alaska zone 2",12,4759,2,54,-142,0.9999,500000,0
3470,"NAD83(NSRS2007) / Alaska zone 3",12,4759,2,54,-146,0.9999,500000,0
3471,"NAD83(NSRS2007) / Alaska zone 4",12,4759,2,54,-150,0.9999,500000,0
3472,"NAD83(NSRS2007) / Alaska zone 5",12,4759,2,54,-154,0.9999,500000,0
3473,"NAD83(NSRS2007) / Alaska zone 6",12,4759,2,54,-158,0.9999,500000,0
3474,"NAD83(NSRS2007) / Alaska zone 7",12,4759,2,54,-162,0.9999,500000,0
3475,"NAD83(NSRS2007) / Alaska zone 8",12,4759,2,54,-166,0.9999,500000,0
3476,"NAD83(NSRS2007) / Alaska zone 9",12,4759,2,54,-170,0.9999,500000,0
3477,"NAD83(NSRS2007) / Alaska zone 10",12,4759,53,51,-176,53.8333333333333,51.8333333333333,1000000,0
3478,"NAD83(NSRS2007) / Arizona Central",12,4759,2,31,-111.916666666667,0.9999,213360,0
3479,"NAD83(NSRS2007) / Arizona Central (ft)",81,4759,80,31,-111.916666666667,0.9999,700000,0
3480,"NAD83(NSRS2007) / Arizona East",12,4759,2,31,-110.166666666667,0.9999,213360,0
3481,"NAD83(NSRS2007) / Arizona East (ft)",81,4759,80,31,-110.166666666667,0.9999,700000,0
3482,"NAD83(NSRS2007) / Arizona West",12,4759,2,31,-113.75,0.999933333,213360,0
3483,"NAD83(NSRS2007) / Arizona West (ft)",81,4759,80,31,-113.75,0.999933333,700000,0
3484,"NAD83(NSRS2007) / Arkansas North",12,4759,53,34.3333333333333,-92,36.2333333333333,34.9333333333333,400000,0
3485,"NAD83(NSRS2007) / Arkansas North (ftUS)",72,4759,71,34.3333333333333,-92,36.2333333333333,34.9333333333333,1312333.3333,0
3486,"NAD83(NSRS2007) / Arkansas South",12,4759,53,32.6666666666667,-92,34.7666666666667,33.3,400000,400000
3487,"NAD83(NSRS2007) / Arkansas South (ftUS)",72,4759,71,32.6666666666667,-92,34.7666666666667,33.3,1312333.3333,1312333.3333
3488,"NAD83(NSRS2007) / California Albers",12,4759,142,0,-120,34,40.5,0,-4000000
3489,"NAD83(NSRS2007) / California zone 1",12,4759,53,39.3333333333333,-122,41.6666666666667,40,2000000,500000
3490,"NAD83(NSRS2007) / California zone 1 (ftUS)",72,4759,71,39.3333333333333,-122,41.6666666666667,40,6561666.667,1640416.667
3491,"NAD83(NSRS2007) / California zone 2",12,4759,53,37.6666666666667,-122,39.8333333333333,38.3333333333333,2000000,500000
3492,"NAD83(NSRS2007) / California zone 2 (ftUS)",72,4759,71,37.6666666666667,-122,39.8333333333333,38.3333333333333,6561666.667,1640416.667
3493,"NAD83(NSRS2007) / California zone 3",12,4759,53,36.5,-120.5,38.4333333333333,37.0666666666667,2000000,500000
3494,"NAD83(NSRS2007) / California zone 3 (ftUS)",72,4759,71,36.5,-120.5,38.4333333333333,37.0666666666667,6561666.667,1640416.667
3495,"NAD83(NSRS2007) / California zone 4",12,4759,53,35.3333333333333,-119,37.25,36,2000000,500000
3496,"NAD83(NSRS2007) / California zone 4 (ftUS)",72,4759,71,35.3333333333333,-119,37.25,36,6561666.667,1640416.667
3497,"NAD83(NSRS2007) / California zone 5",12,4759,53,33.5,-118,35.4666666666667,34.0333333333333,2000000,500000
3498,"NAD83(NSRS2007) / California zone 5 (ftUS)",72,4759,71,33.5,-118,35.4666666666667,34.0333333333333,6561666.667,1640416.667
3499,"NAD83(NSRS2007) / California zone 6",12,4759,53,32.1666666666667,-116.25,33.8833333333333,32.7833333333333,2000000,500000
3500,"NAD83(NSRS2007) / California zone 6 (ftUS)",72,4759,71,32.1666666666667,-116.25,33.8833333333333,32.7833333333333,6561666.667,1640416.667
3501,"NAD83(NSRS2007) / Colorado Central",12,4759,53,37.8333333333333,-105.5,39.75,38.45,914401.8289,304800.6096
3502,"NAD83(NSRS2007) / Colorado Central (ftUS)",72,4759,71,37.8333333333333,-105.5,39.75,38.45,3000000,1000000
3503,"NAD83(NSRS2007) / Colorado North",12,4759,53,39.3333333333333,-105.5,40.7833333333333,39.7166666666667,914401.8289,304800.6096
3504,"NAD83(NSRS2007) / Colorado North (ftUS)",72,4759,71,39.3333333333333,-105.5,40.7833333333333,39.7166666666667,3000000,1000000
3505,"NAD83(NSRS2007) / Colorado South",12,4759,53,36.6666666666667,-105.5,38.4333333333333,37.2333333333333,914401.8289,304800.6096
3506,"NAD83(NSRS2007) / Colorado South (ftUS)",72,4759,71,36.6666666666667,-105.5,38.4333333333333,37.2333333333333,3000000,1000000
3507,"NAD83(NSRS2007) / Connecticut",12,4759,53,40.8333333333333,-72.75,41.8666666666667,41.2,304800.6096,152400.3048
3508,"NAD83(NSRS2007) / Connecticut (ftUS)",72,4759,71,40.8333333333333,-72.75,41.8666666666667,41.2,1000000,500000
3509,"NAD83(NSRS2007) / Delaware",12,4759,2,38,-75.4166666666667,0.999995,200000,0
3510,"NAD83(NSRS2007) / Delaware (ftUS)",72,4759,82,38,-75.4166666666667,0.999995,656166.667,0
3511,"NAD83(NSRS2007) / Florida East",12,4759,2,24.3333333333333,-81,0.999941177,200000,0
3512,"NAD83(NSRS2007) / Florida East (ftUS)",72,4759,82,24.3333333333333,-81,0.999941177,656166.667,0
3513,"NAD83(NSRS2007) / Florida GDL Albers",12,4759,142,24,-84,24,31.5,400000,0
3514,"NAD83(NSRS2007) / Florida North",12,4759,53,29,-84.5,30.75,29.5833333333333,600000,0
3515,"NAD83(NSRS2007) / Florida North (ftUS)",72,4759,71,29,-84.5,30.75,29.5833333333333,1968500,0
3516,"NAD83(NSRS2007) / Florida West",12,4759,2,24.3333333333333,-82,0.999941177,200000,0
3517,"NAD83(NSRS2007) / Florida West (ftUS)",72,4759,82,24.3333333333333,-82,0.999941177,656166.667,0
3518,"NAD83(NSRS2007) / Georgia East",12,4759,2,30,-82.1666666666667,0.9999,200000,0
3519,"NAD83(NSRS2007) / Georgia East (ftUS)",72,4759,82,30,-82.1666666666667,0.9999,656166.667,0
3520,"NAD83(NSRS2007) / Georgia West",12,4759,2,30,-84.1666666666667,0.9999,700000,0
3521,"NAD83(NSRS2007) / Georgia West (ftUS)",72,4759,82,30,-84.1666666666667,0.9999,2296583.333,0
3522,"NAD83(NSRS2007) / Idaho Central",12,4759,2,41.6666666666667,-114,0.999947368,500000,0
3523,"NAD83(NSRS2007) / Idaho Central (ftUS)",72,4759,82,41.6666666666667,-114,0.999947368,1640416.667,0
3524,"NAD83(NSRS2007) / Idaho East",12,4759,2,41.6666666666667,-112.166666666667,0.999947368,200000,0
3525,"NAD83(NSRS2007) / Idaho East (ftUS)",72,4759,82,41.6666666666667,-112.166666666667,0.999947368,656166.667,0
3526,"NAD83(NSRS2007) / Idaho West",12,4759,2,41.6666666666667,-115.75,0.999933333,800000,0
3527,"NAD83(NSRS2007) / Idaho West (ftUS)",72,4759,82,41.6666666666667,-115.75,0.999933333,2624666.667,0
3528,"NAD83(NSRS2007) / Illinois East",12,4759,2,36.6666666666667,-88.3333333333333,0.999975,300000,0
3529,"NAD83(NSRS2007) / Illinois East (ftUS)",72,4759,82,36.6666666666667,-88.3333333333333,0.999975,984250,0
3530,"NAD83(NSRS2007) / Illinois West",12,4759,2,36.6666666666667,-90.1666666666667,0.999941177,700000,0
3531,"NAD83(NSRS2007) / Illinois West (ftUS)",72,4759,82,36.6666666666667,-90.1666666666667,0.999941177,2296583.3333,0
3532,"NAD83(NSRS2007) / Indiana East",12,4759,2,37.5,-85.6666666666667,0.999966667,100000,250000
3533,"NAD83(NSRS2007) / Indiana East (ftUS)",72,4759,82,37.5,-85.6666666666667,0.999966667,328083.333,820208.333
3534,"NAD83(NSRS2007) / Indiana West",12,4759,2,37.5,-87.0833333333333,0.999966667,900000,250000
3535,"NAD83(NSRS2007) / Indiana West (ftUS)",72,4759,82,37.5,-87.0833333333333,0.999966667,2952750,820208.333
3536,"NAD83(NSRS2007) / Iowa North",12,4759,53,41.5,-93.5,43.2666666666667,42.0666666666667,1500000,1000000
3537,"NAD83(NSRS2007) / Iowa North (ftUS)",72,4759,71,41.5,-93.5,43.2666666666667,42.0666666666667,4921250,3280833.3333
3538,"NAD83(NSRS2007) / Iowa South",12,4759,53,40,-93.5,41.7833333333333,40.6166666666667,500000,0
3539,"NAD83(NSRS2007) / Iowa South (ftUS)",72,4759,71,40,-93.5,41.7833333333333,40.6166666666667,1640416.6667,0
3540,"NAD83(NSRS2007) / Kansas North",12,4759,53,38.3333333333333,-98,39.7833333333333,38.7166666666667,400000,0
3541,"NAD83(NSRS2007) / Kansas North (ftUS)",72,4759,71,38.3333333333333,-98,39.7833333333333,38.7166666666667,1312333.3333,0
3542,"NAD83(NSRS2007) / Kansas South",12,4759,53,36.6666666666667,-98.5,38.5666666666667,37.2666666666667,400000,400000
3543,"NAD83(NSRS2007) / Kansas South (ftUS)",72,4759,71,36.6666666666667,-98.5,38.5666666666667,37.2666666666667,1312333.3333,1312333.3333
3544,"NAD83(NSRS2007) / Kentucky North",12,4759,53,37.5,-84.25,37.9666666666667,38.9666666666667,500000,0
3545,"NAD83(NSRS2007) / Kentucky North (ftUS)",72,4759,71,37.5,-84.25,37.9666666666667,38.9666666666667,1640416.667,0
3546,"NAD83(NSRS2007) / Kentucky Single Zone",12,4759,53,36.3333333333333,-85.75,37.0833333333333,38.6666666666667,1500000,1000000
3547,"NAD83(NSRS2007) / Kentucky Single Zone (ftUS)",72,4759,71,36.3333333333333,-85.75,37.0833333333333,38.6666666666667,4921250,3280833.333
3548,"NAD83(NSRS2007) / Kentucky South",12,4759,53,36.3333333333333,-85.75,37.9333333333333,36.7333333333333,500000,500000
3549,"NAD83(NSRS2007) / Kentucky South (ftUS)",72,4759,71,36.3333333333333,-85.75,37.9333333333333,36.7333333333333,1640416.667,1640416.667
3550,"NAD83(NSRS2007) / Louisiana North",12,4759,53,30.5,-92.5,32.6666666666667,31.1666666666667,1000000,0
3551,"NAD83(NSRS2007) / Louisiana North (ftUS)",72,4759,71,30.5,-92.5,32.6666666666667,31.1666666666667,3280833.3333,0
3552,"NAD83(NSRS2007) / Louisiana South",12,4759,53,28.5,-91.3333333333333,30.7,29.3,1000000,0
3553,"NAD83(NSRS2007) / Louisiana South (ftUS)",72,4759,71,28.5,-91.3333333333333,30.7,29.3,3280833.3333,0
3554,"NAD83(NSRS2007) / Maine CS2000 Central",12,4759,2,43.5,-69.125,0.99998,500000,0
3555,"NAD83(NSRS2007) / Maine CS2000 East",12,4759,2,43.8333333333333,-67.875,0.99998,700000,0
3556,"NAD83(NSRS2007) / Maine CS2000 West",12,4759,2,42.8333333333333,-70.375,0.99998,300000,0
3557,"NAD83(NSRS2007) / Maine East",12,4759,2,43.6666666666667,-68.5,0.9999,300000,0
3558,"NAD83(NSRS2007) / Maine West",12,4759,2,42.8333333333333,-70.1666666666667,0.999966667,900000,0
3559,"NAD83(NSRS2007) / Maryland",12,4759,53,37.6666666666667,-77,39.45,38.3,400000,0
3560,"NAD83 / Utah North (ftUS)",72,4269,71,40.3333333333333,-111.5,41.7833333333333,40.7166666666667,1640416.6667,3280833.3333
3561,"Old Hawaiian / Hawaii zone 1",72,4135,82,18.8333333333333,-155.5,0.999966667,500000,0
3562,"Old Hawaiian / Hawaii zone 2",72,4135,82,20.3333333333333,-156.666666666667,0.999966667,500000,0
3563,"Old Hawaiian / Hawaii zone 3",72,4135,82,21.1666666666667,-158,0.99999,500000,0
3564,"Old Hawaiian / Hawaii zone 4",72,4135,82,21.8333333333333,-159.5,0.99999,500000,0
3565,"Old Hawaiian / Hawaii zone 5",72,4135,82,21.6666666666667,-160.166666666667,1,500000,0
3566,"NAD83 / Utah Central (ftUS)",72,4269,71,38.3333333333333,-111.5,40.65,39.0166666666667,1640416.6667,6561666.6667
3567,"NAD83 / Utah South (ftUS)",72,4269,71,36.6666666666667,-111.5,38.35,37.2166666666667,1640416.6667,9842500
3568,"NAD83(HARN) / Utah North (ftUS)",72,4152,71,40.3333333333333,-111.5,41.7833333333333,40.7166666666667,1640416.6667,3280833.3333
3569,"NAD83(HARN) / Utah Central (ftUS)",72,4152,71,38.3333333333333,-111.5,40.65,39.0166666666667,1640416.6667,6561666.6667
3570,"NAD83(HARN) / Utah South (ftUS)",72,4152,71,36.6666666666667,-111.5,38.35,37.2166666666667,1640416.6667,9842500
3571,"WGS 84 / North Pole LAEA Bering Sea",249,4326,149,90,180,0,0
3572,"WGS 84 / North Pole LAEA Alaska",250,4326,149,90,-150,0,0
3573,"WGS 84 / North Pole LAEA Canada",251,4326,149,90,-100,0,0
3574,"WGS 84 / North Pole LAEA Atlantic",252,4326,149,90,-40,0,0
3575,"WGS 84 / North Pole LAEA Europe",253,4326,149,90,10,0,0
3576,"WGS 84 / North Pole LAEA Russia",254,4326,149,90,90,0,0
3577,"GDA94 / Australian Albers",3,4283,142,0,132,-18,-36,0,0
3578,"NAD83 / Yukon Albers",3,4269,142,59,-132.5,61.6666666666667,68,500000,500000
3579,"NAD83(CSRS) / Yukon Albers",3,4617,142,59,-132.5,61.6666666666667,68,500000,500000
3580,"NAD83 / NWT Lambert",3,4269,53,0,-112,62,70,0,0
3581,"NAD83(CSRS) / NWT Lambert",3,4617,53,0,-112,62,70,0,0
3582,"NAD83(NSRS2007) / Maryland (ftUS)",72,4759,71,37.6666666666667,-77,39.45,38.3,1312333.333,0
3583,"NAD83(NSRS2007) / Massachusetts Island",12,4759,53,41,-70.5,41.4833333333333,41.2833333333333,500000,0
3584,"NAD83(NSRS2007) / Massachusetts Island (ftUS)",72,4759,71,41,-70.5,41.4833333333333,41.2833333333333,1640416.667,0
3585,"NAD83(NSRS2007) / Massachusetts Mainland",12,4759,53,41,-71.5,42.6833333333333,41.7166666666667,200000,750000
3586,"NAD83(NSRS2007) / Massachusetts Mainland (ftUS)",72,4759,71,41,-71.5,42.6833333333333,41.7166666666667,656166.667,2460625
3587,"NAD83(NSRS2007) / Michigan Central",12,4759,53,43.3166666666667,-84.3666666666667,45.7,44.1833333333333,6000000,0
3588,"NAD83(NSRS2007) / Michigan Central (ft)",81,4759,83,43.3166666666667,-84.3666666666667,45.7,44.1833333333333,19685039.37,0
3589,"NAD83(NSRS2007) / Michigan North",12,4759,53,44.7833333333333,-87,47.0833333333333,45.4833333333333,8000000,0
3590,"NAD83(NSRS2007) / Michigan North (ft)",81,4759,83,44.7833333333333,-87,47.0833333333333,45.4833333333333,26246719.16,0
3591,"NAD83(NSRS2007) / Michigan Oblique Mercator",12,4759,164,45.3091666666667,-86,337.25556,337.25556,0.9996,2546731.496,-4354009.816
3592,"NAD83(NSRS2007) / Michigan South",12,4759,53,41.5,-84.3666666666667,43.6666666666667,42.1,4000000,0
3593,"NAD83(NSRS2007) / Michigan South (ft)",81,4759,83,41.5,-84.3666666666667,43.6666666666667,42.1,13123359.58,0
3594,"NAD83(NSRS2007) / Minnesota Central",12,4759,53,45,-94.25,47.05,45.6166666666667,800000,100000
3595,"NAD83(NSRS2007) / Minnesota North",12,4759,53,46.5,-93.1,48.6333333333333,47.0333333333333,800000,100000
3596,"NAD83(NSRS2007) / Minnesota South",12,4759,53,43,-94,45.2166666666667,43.7833333333333,800000,100000
3597,"NAD83(NSRS2007) / Mississippi East",12,4759,2,29.5,-88.8333333333333,0.99995,300000,0
3598,"NAD83(NSRS2007) / Mississippi East (ftUS)",72,4759,82,29.5,-88.8333333333333,0.99995,984250,0
3599,"NAD83(NSRS2007) / Mississippi West",12,4759,2,29.5,-90.3333333333333,0.99995,700000,0
3600,"NAD83(NSRS2007) / Mississippi West (ftUS)",72,4759,82,29.5,-90.3333333333333,0.99995,2296583.333,0
3601,"NAD83(NSRS2007) / Missouri Central",12,4759,2,35.8333333333333,-92.5,0.999933333,500000,0
3602,"NAD83(NSRS2007) / Missouri East",12,4759,2,35.8333333333333,-90.5,0.999933333,250000,0
3603,"NAD83(NSRS2007) / Missouri West",12,4759,2,36.1666666666667,-94.5,0.999941177,850000,0
3604,"NAD83(NSRS2007) / Montana",12,4759,53,44.25,-109.5,49,45,600000,0
3605,"NAD83(NSRS2007) / Montana (ft)",81,4759,83,44.25,-109.5,49,45,1968503.937,0
3606,"NAD83(NSRS2007) / Nebraska",12,4759,53,39.8333333333333,-100,43,40,500000,0
3607,"NAD83(NSRS2007) / Nevada Central",12,4759,2,34.75,-116.666666666667,0.9999,500000,6000000
3608,"NAD83(NSRS2007) / Nevada Central (ftUS)",72,4759,82,34.75,-116.666666666667,0.9999,1640416.6667,19685000
3609,"NAD83(NSRS2007) / Nevada East",12,4759,2,34.75,-115.583333333333,0.9999,200000,8000000
3610,"NAD83(NSRS2007) / Nevada East (ftUS)",72,4759,82,34.75,-115.583333333333,0.9999,656166.6667,26246666.6667
3611,"NAD83(NSRS2007) / Nevada West",12,4759,2,34.75,-118.583333333333,0.9999,800000,4000000
3612,"NAD83(NSRS2007) / Nevada West (ftUS)",72,4759,82,34.75,-118.583333333333,0.9999,2624666.6667,13123333.3333
3613,"NAD83(NSRS2007) / New Hampshire",12,4759,2,42.5,-71.6666666666667,0.999966667,300000,0
3614,"NAD83(NSRS2007) / New Hampshire (ftUS)",72,4759,82,42.5,-71.6666666666667,0.999966667,984250,0
3615,"NAD83(NSRS2007) / New Jersey",12,4759,2,38.8333333333333,-74.5,0.9999,150000,0
3616,"NAD83(NSRS2007) / New Jersey (ftUS)",72,4759,82,38.8333333333333,-74.5,0.9999,492125,0
3617,"NAD83(NSRS2007) / New Mexico Central",12,4759,2,31,-106.25,0.9999,500000,0
3618,"NAD83(NSRS2007) / New Mexico Central (ftUS)",72,4759,82,31,-106.25,0.9999,1640416.667,0
3619,"NAD83(NSRS2007) / New Mexico East",12,4759,2,31,-104.333333333333,0.999909091,165000,0
3620,"NAD83(NSRS2007) / New Mexico East (ftUS)",72,4759,82,31,-104.333333333333,0.999909091,541337.5,0
3621,"NAD83(NSRS2007) / New Mexico West",12,4759,2,31,-107.833333333333,0.999916667,830000,0
3622,"NAD83(NSRS2007) / New Mexico West (ftUS)",72,4759,82,31,-107.833333333333,0.999916667,2723091.667,0
3623,"NAD83(NSRS2007) / New York Central",12,4759,2,40,-76.5833333333333,0.9999375,250000,0
3624,"NAD83(NSRS2007) / New York Central (ftUS)",72,4759,82,40,-76.5833333333333,0.9999375,820208.333,0
3625,"NAD83(NSRS2007) / New York East",12,4759,2,38.8333333333333,-74.5,0.9999,150000,0
3626,"NAD83(NSRS2007) / New York East (ftUS)",72,4759,82,38.8333333333333,-74.5,0.9999,492125,0
3627,"NAD83(NSRS2007) / New York Long Island",12,4759,53,40.1666666666667,-74,41.0333333333333,40.6666666666667,300000,0
3628,"NAD83(NSRS2007) / New York Long Island (ftUS)",72,4759,71,40.1666666666667,-74,41.0333333333333,40.6666666666667,984250,0
3629,"NAD83(NSRS2007) / New York West",12,4759,2,40,-78.5833333333333,0.9999375,350000,0
3630,"NAD83(NSRS2007) / New York West (ftUS)",72,4759,82,40,-78.5833333333333,0.9999375,1148291.667,0
3631,"NAD83(NSRS2007) / North Carolina",12,4759,53,33.75,-79,36.1666666666667,34.3333333333333,609601.22,0
3632,"NAD83(NSRS2007) / North Carolina (ftUS)",72,4759,71,33.75,-79,36.1666666666667,34.3333333333333,2000000,0
3633,"NAD83(NSRS2007) / North Dakota North",12,4759,53,47,-100.5,48.7333333333333,47.4333333333333,600000,0
3634,"NAD83(NSRS2007) / North Dakota North (ft)",81,4759,83,47,-100.5,48.7333333333333,47.4333333333333,1968503.937,0
3635,"NAD83(NSRS2007) / North Dakota South",12,4759,53,45.6666666666667,-100.5,47.4833333333333,46.1833333333333,600000,0
3636,"NAD83(NSRS2007) / North Dakota South (ft)",81,4759,83,45.6666666666667,-100.5,47.4833333333333,46.1833333333333,1968503.937,0
3637,"NAD83(NSRS2007) / Ohio North",12,4759,53,39.6666666666667,-82.5,41.7,40.4333333333333,600000,0
3638,"NAD83(NSRS2007) / Ohio South",12,4759,53,38,-82.5,40.0333333333333,38.7333333333333,600000,0
3639,"NAD83(NSRS2007) / Oklahoma North",12,4759,53,35,-98,36.7666666666667,35.5666666666667,600000,0
3640,"NAD83(NSRS2007) / Oklahoma North (ftUS)",72,4759,71,35,-98,36.7666666666667,35.5666666666667,1968500,0
3641,"NAD83(NSRS2007) / Oklahoma South",12,4759,53,33.3333333333333,-98,35.2333333333333,33.9333333333333,600000,0
3642,"NAD83(NSRS2007) / Oklahoma South (ftUS)",72,4759,71,33.3333333333333,-98,35.2333333333333,33.9333333333333,1968500,0
3643,"NAD83(NSRS2007) / Oregon LCC (m)",12,4759,53,41.75,-120.5,43,45.5,400000,0
3644,"NAD83(NSRS2007) / Oregon GIC Lambert (ft)",81,4759,83,41.75,-120.5,43,45.5,1312335.958,0
3645,"NAD83(NSRS2007) / Oregon North",12,4759,53,43.6666666666667,-120.5,46,44.3333333333333,2500000,0
3646,"NAD83(NSRS2007) / Oregon North (ft)",81,4759,83,43.6666666666667,-120.5,46,44.3333333333333,8202099.738,0
3647,"NAD83(NSRS2007) / Oregon South",12,4759,53,41.6666666666667,-120.5,44,42.3333333333333,1500000,0
3648,"NAD83(NSRS2007) / Oregon South (ft)",81,4759,83,41.6666666666667,-120.5,44,42.3333333333333,4921259.843,0
3649,"NAD83(NSRS2007) / Pennsylvania North",12,4759,53,40.1666666666667,-77.75,41.95,40.8833333333333,600000,0
3650,"NAD83(NSRS2007) / Pennsylvania North (ftUS)",72,4759,71,40.1666666666667,-77.75,41.95,40.8833333333333,1968500,0
3651,"NAD83(NSRS2007) / Pennsylvania South",12,4759,53,39.3333333333333,-77.75,40.9666666666667,39.9333333333333,600000,0
3652,"NAD83(NSRS2007) / Pennsylvania South (ftUS)",72,4759,71,39.3333333333333,-77.75,40.9666666666667,39.9333333333333,1968500,0
3653,"NAD83(NSRS2007) / Rhode Island",12,4759,2,41.0833333333333,-71.5,0.99999375,100000,0
3654,"NAD83(NSRS2007) / Rhode Island (ftUS)",72,4759,82,41.0833333333333,-71.5,0.99999375,328083.3333,0
3655,"NAD83(NSRS2007) / South Carolina",12,4759,53,31.8333333333333,-81,34.8333333333333,32.5,609600,0
3656,"NAD83(NSRS2007) / South Carolina (ft)",81,4759,83,31.8333333333333,-81,34.8333333333333,32.5,2000000,0
3657,"NAD83(NSRS2007) / South Dakota North",12,4759,53,43.8333333333333,-100,45.6833333333333,44.4166666666667,600000,0
3658,"NAD83(NSRS2007) / South Dakota North (ftUS)",72,4759,71,43.8333333333333,-100,45.6833333333333,44.4166666666667,1968500,0
3659,"NAD83(NSRS2007) / South Dakota South",12,4759,53,42.3333333333333,-100.333333333333,44.4,42.8333333333333,600000,0
3660,"NAD83(NSRS2007) / South Dakota South (ftUS)",72,4759,71,42.3333333333333,-100.333333333333,44.4,42.8333333333333,1968500,0
3661,"NAD83(NSRS2007) / Tennessee",12,4759,53,34.3333333333333,-86,36.4166666666667,35.25,600000,0
3662,"NAD83(NSRS2007) / Tennessee (ftUS)",72,4759,71,34.3333333333333,-86,36.4166666666667,35.25,1968500,0
3663,"NAD83(NSRS2007) / Texas Central",12,4759,53,29.6666666666667,-100.333333333333,31.8833333333333,30.1166666666667,700000,3000000
3664,"NAD83(NSRS2007) / Texas Central (ftUS)",72,4759,71,29.6666666666667,-100.333333333333,31.8833333333333,30.1166666666667,2296583.333,9842500
3665,"NAD83(NSRS2007) / Texas Centric Albers Equal Area",12,4759,142,18,-100,27.5,35,1500000,6000000
3666,"NAD83(NSRS2007) / Texas Centric Lambert Conformal",12,4759,53,18,-100,27.5,35,1500000,5000000
3667,"NAD83(NSRS2007) / Texas North",12,4759,53,34,-101.5,36.1833333333333,34.65,200000,1000000
3668,"NAD83(NSRS2007) / Texas North (ftUS)",72,4759,71,34,-101.5,36.1833333333333,34.65,656166.667,3280833.333
3669,"NAD83(NSRS2007) / Texas North Central",12,4759,53,31.6666666666667,-98.5,33.9666666666667,32.1333333333333,600000,2000000
3670,"NAD83(NSRS2007) / Texas North Central (ftUS)",72,4759,71,31.6666666666667,-98.5,33.9666666666667,32.1333333333333,1968500,6561666.667
3671,"NAD83(NSRS2007) / Texas South",12,4759,53,25.6666666666667,-98.5,27.8333333333333,26.1666666666667,300000,5000000
3672,"NAD83(NSRS2007) / Texas South (ftUS)",72,4759,71,25.6666666666667,-98.5,27.8333333333333,26.1666666666667,984250,16404166.667
3673,"NAD83(NSRS2007) / Texas South Central",12,4759,53,27.8333333333333,-99,30.2833333333333,28.3833333333333,600000,4000000
3674,"NAD83(NSRS2007) / Texas South Central (ftUS)",72,4759,71,27.8333333333333,-99,30.2833333333333,28.3833333333333,1968500,13123333.333
3675,"NAD83(NSRS2007) / Utah Central",12,4759,53,38.3333333333333,-111.5,40.65,39.0166666666667,500000,2000000
3676,"NAD83(NSRS2007) / Utah Central (ft)",81,4759,83,38.3333333333333,-111.5,40.65,39.0166666666667,1640419.948,6561679.79
3677,"NAD83(NSRS2007) / Utah Central (ftUS)",72,4759,71,38.3333333333333,-111.5,40.65,39.0166666666667,1640416.6667,6561666.6667
3678,"NAD83(NSRS2007) / Utah North",12,4759,53,40.3333333333333,-111.5,41.7833333333333,40.7166666666667,500000,1000000
3679,"NAD83(NSRS2007) / Utah North (ft)",81,4759,83,40.3333333333333,-111.5,41.7833333333333,40.7166666666667,1640419.948,3280839.895
3680,"NAD83(NSRS2007) / Utah North (ftUS)",72,4759,71,40.3333333333333,-111.5,41.7833333333333,40.7166666666667,1640416.6667,3280833.3333
3681,"NAD83(NSRS2007) / Utah South",12,4759,53,36.6666666666667,-111.5,38.35,37.2166666666667,500000,3000000
3682,"NAD83(NSRS2007) / Utah South (ft)",81,4759,83,36.6666666666667,-111.5,38.35,37.2166666666667,1640419.948,9842519.685
3683,"NAD83(NSRS2007) / Utah South (ftUS)",72,4759,71,36.6666666666667,-111.5,38.35,37.2166666666667,1640416.6667,9842500
3684,"NAD83(NSRS2007) / Vermont",12,4759,2,42.5,-72.5,0.999964286,500000,0
3685,"NAD83(NSRS2007) / Virginia North",12,4759,53,37.6666666666667,-78.5,39.2,38.0333333333333,3500000,2000000
3686,"NAD83(NSRS2007) / Virginia North (ftUS)",72,4759,71,37.6666666666667,-78.5,39.2,38.0333333333333,11482916.667,6561666.667
3687,"NAD83(NSRS2007) / Virginia South",12,4759,53,36.3333333333333,-78.5,37.9666666666667,36.7666666666667,3500000,1000000
3688,"NAD83(NSRS2007) / Virginia South (ftUS)",72,4759,71,36.3333333333333,-78.5,37.9666666666667,36.7666666666667,11482916.667,3280833.333
3689,"NAD83(NSRS2007) / Washington North",12,4759,53,47,-120.833333333333,48.7333333333333,47.5,500000,0
3690,"NAD83(NSRS2007) / Washington North (ftUS)",72,4759,71,47,-120.833333333333,48.7333333333333,47.5,1640416.667,0
3691,"NAD83(NSRS2007) / Washington South",12,4759,53,45.3333333333333,-120.5,47.3333333333333,45.8333333333333,500000,0
3692,"NAD83(NSRS2007) / Washington South (ftUS)",72,4759,71,45.3333333333333,-120.5,47.3333333333333,45.8333333333333,1640416.667,0
3693,"NAD83(NSRS2007) / West Virginia North",12,4759,53,38.5,-79.5,40.25,39,600000,0
3694,"NAD83(NSRS2007) / West Virginia South",12,4759,53,37,-81,38.8833333333333,37.4833333333333,600000,0
3695,"NAD83(NSRS2007) / Wisconsin Central",12,4759,53,43.8333333333333,-90,45.5,44.25,600000,0
3696,"NAD83(NSRS2007) / Wisconsin Central (ftUS)",72,4759,71,43.8333333333333,-90,45.5,44.25,1968500,0
3697,"NAD83(NSRS2007) / Wisconsin North",12,4759,53,45.1666666666667,-90,46.7666666666667,45.5666666666667,600000,0
3698,"NAD83(NSRS2007) / Wisconsin North (ftUS)",72,4759,71,45.1666666666667,-90,46.7666666666667,45.5666666666667,1968500,0
3699,"NAD83(NSRS2007) / Wisconsin South",12,4759,53,42,-90,44.0666666666667,42.7333333333333,600000,0
3700,"NAD83(NSRS2007) / Wisconsin South (ftUS)",72,4759,71,42,-90,44.0666666666667,42.7333333333333,1968500,0
3701,"NAD83(NSRS2007) / Wisconsin Transverse Mercator",12,4759,2,0,-90,0.9996,520000,-4480000
3702,"NAD83(NSRS2007) / Wyoming East",12,4759,2,40.5,-105.166666666667,0.9999375,200000,0
3703,"NAD83(NSRS2007) / Wyoming East Central",12,4759,2,40.5,-107.333333333333,0.9999375,400000,100000
3704,"NAD83(NSRS2007) / Wyoming West Central",12,4759,2,40.5,-108.75,0.9999375,600000,0
3705,"NAD83(NSRS2007) / Wyoming West",12,4759,2,40.5,-110.083333333333,0.9999375,800000,100000
3706,"NAD83(NSRS2007) / UTM zone 59N",3,4759,2,0,171,0.9996,500000,0
3707,"NAD83(NSRS2007) / UTM zone 60N",3,4759,2,0,177,0.9996,500000,0
3708,"NAD83(NSRS2007) / UTM zone 1N",3,4759,2,0,-177,0.9996,500000,0
3709,"NAD83(NSRS2007) / UTM zone 2N",3,4759,2,0,-171,0.9996,500000,0
3710,"NAD83(NSRS2007) / UTM zone 3N",3,4759,2,0,-165,0.9996,500000,0
3711,"NAD83(NSRS2007) / UTM zone 4N",3,4759,2,0,-159,0.9996,500000,0
3712,"NAD83(NSRS2007) / UTM zone 5N",3,4759,2,0,-153,0.9996,500000,0
3713,"NAD83(NSRS2007) / UTM zone 6N",3,4759,2,0,-147,0.9996,500000,0
3714,"NAD83(NSRS2007) / UTM zone 7N",3,4759,2,0,-141,0.9996,500000,0
3715,"NAD83(NSRS2007) / UTM zone 8N",3,4759,2,0,-135,0.9996,500000,0
3716,"NAD83(NSRS2007) / UTM zone 9N",3,4759,2,0,-129,0.9996,500000,0
3717,"NAD83(NSRS2007) / UTM zone 10N",3,4759,2,0,-123,0.9996,500000,0
3718,"NAD83(NSRS2007) / UTM zone 11N",3,4759,2,0,-117,0.9996,500000,0
3719,"NAD83(NSRS2007) / UTM zone 12N",3,4759,2,0,-111,0.9996,500000,0
3720,"NAD83(NSRS2007) / UTM zone 13N",3,4759,2,0,-105,0.9996,500000,0
3721,"NAD83(NSRS2007) / UTM zone 14N",3,4759,2,0,-99,0.9996,500000,0
3722,"NAD83(NSRS2007) / UTM zone 15N",3,4759,2,0,-93,0.9996,500000,0
3723,"NAD83(NSRS2007) / UTM zone 16N",3,4759,2,0,-87,0.9996,500000,0
3724,"NAD83(NSRS2007) / UTM zone 17N",3,4759,2,0,-81,0.9996,500000,0
3725,"NAD83(NSRS2007) / UTM zone 18N",3,4759,2,0,-75,0.9996,500000,0
3726,"NAD83(NSRS2007) / UTM zone 19N",3,4759,2,0,-69,0.9996,500000,0
3727,"Reunion 1947 / TM Reunion",12,4626,2,-21.1166666666667,55.5333333333333,1,160000,50000
3728,"NAD83(NSRS2007) / Ohio North (ftUS)",72,4759,71,39.6666666666667,-82.5,41.7,40.4333333333333,1968500,0
3729,"NAD83(NSRS2007) / Ohio South (ftUS)",72,4759,71,38,-82.5,40.0333333333333,38.7333333333333,1968500,0
3730,"NAD83(NSRS2007) / Wyoming East (ftUS)",72,4759,82,40.5,-105.166666666667,0.9999375,656166.6667,0
3731,"NAD83(NSRS2007) / Wyoming East Central (ftUS)",72,4759,82,40.5,-107.333333333333,0.9999375,1312333.3333,328083.3333
3732,"NAD83(NSRS2007) / Wyoming West Central (ftUS)",72,4759,82,40.5,-108.75,0.9999375,1968500,0
3733,"NAD83(NSRS2007) / Wyoming West (ftUS)",72,4759,82,40.5,-110.083333333333,0.9999375,2624666.6667,328083.3333
3734,"NAD83 / Ohio North (ftUS)",72,4269,71,39.6666666666667,-82.5,41.7,40.4333333333333,1968500,0
3735,"NAD83 / Ohio South (ftUS)",72,4269,71,38,-82.5,40.0333333333333,38.7333333333333,1968500,0
3736,"NAD83 / Wyoming East (ftUS)",72,4269,82,40.5,-105.166666666667,0.9999375,656166.6667,0
3737,"NAD83 / Wyoming East Central (ftUS)",72,4269,82,40.5,-107.333333333333,0.9999375,1312333.3333,328083.3333
3738,"NAD83 / Wyoming West Central (ftUS)",72,4269,82,40.5,-108.75,0.9999375,1968500,0
3739,"NAD83 / Wyoming West (ftUS)",72,4269,82,40.5,-110.083333333333,0.9999375,2624666.6667,328083.3333
3740,"NAD83(HARN) / UTM zone 10N",3,4152,2,0,-123,0.9996,500000,0
3741,"NAD83(HARN) / UTM zone 11N",3,4152,2,0,-117,0.9996,500000,0
3742,"NAD83(HARN) / UTM zone 12N",3,4152,2,0,-111,0.9996,500000,0
3743,"NAD83(HARN) / UTM zone 13N",3,4152,2,0,-105,0.9996,500000,0
3744,"NAD83(HARN) / UTM zone 14N",3,4152,2,0,-99,0.9996,500000,0
3745,"NAD83(HARN) / UTM zone 15N",3,4152,2,0,-93,0.9996,500000,0
3746,"NAD83(HARN) / UTM zone 16N",3,4152,2,0,-87,0.9996,500000,0
3747,"NAD83(HARN) / UTM zone 17N",3,4152,2,0,-81,0.9996,500000,0
3748,"NAD83(HARN) / UTM zone 18N",3,4152,2,0,-75,0.9996,500000,0
3749,"NAD83(HARN) / UTM zone 19N",3,4152,2,0,-69,0.9996,500000,0
3750,"NAD83(HARN) / UTM zone 4N",3,4152,2,0,-159,0.9996,500000,0
3751,"NAD83(HARN) / UTM zone 5N",3,4152,2,0,-153,0.9996,500000,0
3753,"NAD83(HARN) / Ohio North (ftUS)",72,4152,71,39.6666666666667,-82.5,41.7,40.4333333333333,1968500,0
3754,"NAD83(HARN) / Ohio South (ftUS)",72,4152,71,38,-82.5,40.0333333333333,38.7333333333333,1968500,0
3755,"NAD83(HARN) / Wyoming East (ftUS)",72,4152,82,40.5,-105.166666666667,0.9999375,656166.6667,0
3756,"NAD83(HARN) / Wyoming East Central (ftUS)",72,4152,82,40.5,-107.333333333333,0.9999375,1312333.3333,328083.3333
3757,"NAD83(HARN) / Wyoming West Central (ftUS)",72,4152,82,40.5,-108.75,0.9999375,1968500,0
3758,"NAD83(HARN) / Wyoming West (ftUS)",72,4152,82,40.5,-110.083333333333,0.9999375,2624666.6667,328083.3333
3759,"NAD83 / Hawaii zone 3 (ftUS)",72,4269,82,21.1666666666667,-158,0.99999,1640416.6667,0
3760,"NAD83(HARN) / Hawaii zone 3 (ftUS)",72,4152,82,21.1666666666667,-158,0.99999,1640416.6667,0
3761,"NAD83(CSRS) / UTM zone 22N",3,4617,2,0,-51,0.9996,500000,0
3762,"WGS 84 / South Georgia Lambert",3,4326,53,-55,-37,-54,-54.75,0,0
3763,"ETRS89 / Portugal TM06",12,4258,2,39.6682583333333,-8.13310833333333,1,0,0
3764,"NZGD2000 / Chatham Island Circuit 2000",49,4167,2,-44,-176.5,1,400000,800000
3765,"HTRS96 / Croatia TM",3,4761,2,0,16.5,0.9999,500000,0
3766,"HTRS96 / Croatia LCC",3,4761,53,0,16.5,45.9166666666667,43.0833333333333,0,0
3767,"HTRS96 / UTM zone 33N",3,4761,2,0,15,0.9996,500000,0
3768,"HTRS96 / UTM zone 34N",3,4761,2,0,21,0.9996,500000,0
3769,"Bermuda 1957 / UTM zone 20N",3,4216,2,0,-63,0.9996,500000,0
3770,"BDA2000 / Bermuda 2000 National Grid",3,4762,2,32,-64.75,1,550000,100000
3771,"NAD27 / Alberta 3TM ref merid 111 W",3,4267,2,0,-111,0.9999,0,0
3772,"NAD27 / Alberta 3TM ref merid 114 W",3,4267,2,0,-114,0.9999,0,0
3773,"NAD27 / Alberta 3TM ref merid 117 W",3,4267,2,0,-117,0.9999,0,0
3775,"NAD83 / Alberta 3TM ref merid 111 W",3,4269,2,0,-111,0.9999,0,0
3776,"NAD83 / Alberta 3TM ref merid 114 W",3,4269,2,0,-114,0.9999,0,0
3777,"NAD83 / Alberta 3TM ref merid 117 W",3,4269,2,0,-117,0.9999,0,0
3779,"NAD83(CSRS) / Alberta 3TM ref merid 111 W",3,4617,2,0,-111,0.9999,0,0
3780,"NAD83(CSRS) / Alberta 3TM ref merid 114 W",3,4617,2,0,-114,0.9999,0,0
3781,"NAD83(CSRS) / Alberta 3TM ref merid 117 W",3,4617,2,0,-117,0.9999,0,0
3783,"Pitcairn 2006 / Pitcairn TM 2006",3,4763,2,-25.0685526111111,-130.112967111111,1,14200,15500
3784,"Pitcairn 1967 / UTM zone 9S",3,4729,2,0,-129,0.9996,500000,10000000
3788,"NZGD2000 / Auckland Islands TM 2000",49,4167,2,0,166,1,3500000,10000000
3789,"NZGD2000 / Campbell Island TM 2000",49,4167,2,0,169,1,3500000,10000000
3790,"NZGD2000 / Antipodes Islands TM 2000",49,4167,2,0,179,1,3500000,10000000
3791,"NZGD2000 / Raoul Island TM 2000",49,4167,2,0,-178,1,3500000,10000000
3793,"NZGD2000 / Chatham Islands TM 2000",49,4167,2,0,-176.5,1,3500000,10000000
3794,"Slovenia 1996 / Slovene National Grid",3,4765,2,0,15,0.9999,500000,-5000000
3795,"NAD27 / Cuba Norte",150,4267,53,22.35,-81,23,21.7,500000,280296.016
3796,"NAD27 / Cuba Sur",150,4267,53,20.7166666666667,-76.8333333333333,21.3,20.1333333333333,500000,229126.939
3797,"NAD27 / MTQ Lambert",12,4267,53,44,-70,50,46,800000,0
3798,"NAD83 / MTQ Lambert",12,4269,53,44,-70,50,46,800000,0
3799,"NAD83(CSRS) / MTQ Lambert",12,4617,53,44,-70,50,46,800000,0
3800,"NAD27 / Alberta 3TM ref merid 120 W",3,4267,2,0,-120,0.9999,0,0
3801,"NAD83 / Alberta 3TM ref merid 120 W",3,4269,2,0,-120,0.9999,0,0
3802,"NAD83(CSRS) / Alberta 3TM ref merid 120 W",3,4617,2,0,-120,0.9999,0,0
3812,"ETRS89 / Belgian Lambert 2008",12,4258,53,50.797815,4.35921583333333,49.8333333333333,51.1666666666667,649328,665262
3814,"NAD83 / Mississippi TM",12,4269,2,32.5,-89.75,0.9998335,500000,1300000
3815,"NAD83(HARN) / Mississippi TM",12,4152,2,32.5,-89.75,0.9998335,500000,1300000
3816,"NAD83(NSRS2007) / Mississippi TM",12,4759,2,32.5,-89.75,0.9998335,500000,1300000
3819,"HD1909",1,262
3821,"TWD67",1,263
3822,"TWD97",265,264
3823,"TWD97",266,264
3824,"TWD97",1,264
3825,"TWD97 / TM2 zone 119",12,3824,2,0,119,0.9999,250000,0
3826,"TWD97 / TM2 zone 121",12,3824,2,0,121,0.9999,250000,0
3827,"TWD67 / TM2 zone 119",12,3821,2,0,119,0.9999,250000,0
3828,"TWD67 / TM2 zone 121",12,3821,2,0,121,0.9999,250000,0
3829,"Hu Tzu Shan 1950 / UTM zone 51N",3,4236,2,0,123,0.9996,500000,0
3832,"WGS 84 / PDC Mercator",3,4326,139,0,150,1,0,0
3833,"Pulkovo 1942(58) / Gauss-Kruger zone 2",18,4179,2,0,9,1,2500000,0
3834,"Pulkovo 1942(83) / Gauss-Kruger zone 2",18,4178,2,0,9,1,2500000,0
3835,"Pulkovo 1942(83) / Gauss-Kruger zone 3",18,4178,2,0,15,1,3500000,0
3836,"Pulkovo 1942(83) / Gauss-Kruger zone 4",18,4178,2,0,21,1,4500000,0
3837,"Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 3",18,4179,2,0,9,1,3500000,0
3838,"Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 4",18,4179,2,0,12,1,4500000,0
3839,"Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 9",18,4179,2,0,27,1,9500000,0
3840,"Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 10",18,4179,2,0,30,1,10500000,0
3841,"Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 6",18,4178,2,0,18,1,6500000,0
3844,"Pulkovo 1942(58) / Stereo70",18,4179,60,46,25,0.99975,500000,500000
3845,"SWEREF99 / RT90 7.5 gon V emulation",18,4619,2,0,11.30625,1.000006,1500025.141,-667.282
3846,"SWEREF99 / RT90 5 gon V emulation",18,4619,2,0,13.5562666666667,1.0000058,1500044.695,-667.13
3847,"SWEREF99 / RT90 2.5 gon V emulation",18,4619,2,0,15.8062845294444,1.00000561024,1500064.274,-667.711
3848,"SWEREF99 / RT90 0 gon emulation",18,4619,2,0,18.0563,1.0000054,1500083.521,-668.844
3849,"SWEREF99 / RT90 2.5 gon O emulation",18,4619,2,0,20.3063166666667,1.0000052,1500102.765,-670.706
3850,"SWEREF99 / RT90 5 gon O emulation",18,4619,2,0,22.5563333333333,1.0000049,1500121.846,-672.557
3851,"NZGD2000 / NZCS2000",49,4167,53,-41,173,-37.5,-44.5,3000000,7000000
3852,"RSRGD2000 / DGLC2000",49,4764,53,-90,157,-76.6666666666667,-79.3333333333333,500000,0
3854,"County ST74",62,4619,2,0,18.05787,0.99999506,100182.7406,-6500620.1207
3855,"EGM2008 height",272,550
3857,"WGS 84 / Pseudo-Mercator",12,4326,269,0,0,0,0
3873,"ETRS89 / GK19FIN",49,4258,2,0,19,1,19500000,0
3874,"ETRS89 / GK20FIN",49,4258,2,0,20,1,20500000,0
3875,"ETRS89 / GK21FIN",49,4258,2,0,21,1,21500000,0
3876,"ETRS89 / GK22FIN",49,4258,2,0,22,1,22500000,0
3877,"ETRS89 / GK23FIN",49,4258,2,0,23,1,23500000,0
3878,"ETRS89 / GK24FIN",49,4258,2,0,24,1,24500000,0
3879,"ETRS89 / GK25FIN",49,4258,2,0,25,1,25500000,0
3880,"ETRS89 / GK26FIN",49,4258,2,0,26,1,26500000,0
3881,"ETRS89 / GK27FIN",49,4258,2,0,27,1,27500000,0
3882,"ETRS89 / GK28FIN",49,4258,2,0,28,1,28500000,0
3883,"ETRS89 / GK29FIN",49,4258,2,0,29,1,29500000,0
3884,"ETRS89 / GK30FIN",49,4258,2,0,30,1,30500000,0
3885,"ETRS89 / GK31FIN",49,4258,2,0,31,1,31500000,0
3887,"IGRS",265,270
3888,"IGRS",266,270
3889,"IGRS",1,270
3890,"IGRS / UTM zone 37N",3,3889,2,0,39,0.9996,500000,0
3891,"IGRS / UTM zone 38N",3,3889,2,0,45,0.9996,500000,0
3892,"IGRS / UTM zone 39N",3,3889,2,0,51,0.9996,500000,0
3893,"ED50 / Iraq National Grid",3,4230,2,29.0262683333333,46.5,0.9994,800000,0
3900,"N2000 height",272,274
3901,"KKJ / Finland Uniform Coordinate System + N60 height",273,2393,5717
3902,"ETRS89 / TM35FIN(N,E) + N60 height",273,5048,5717
3903,"ETRS89 / TM35FIN(N,E) + N2000 height",273,5048,3900
3906,"MGI 1901",1,275
3912,"MGI 1901 / Slovene National Grid",276,3906,2,0,15,0.9999,500000,-5000000
3920,"Puerto Rico / UTM zone 20N",3,4139,2,0,-63,0.9996,500000,0
3942,"RGF93 v1 / CC42",12,4171,53,42,3,41.25,42.75,1700000,1200000
3943,"RGF93 v1 / CC43",12,4171,53,43,3,42.25,43.75,1700000,2200000
3944,"RGF93 v1 / CC44",12,4171,53,44,3,43.25,44.75,1700000,3200000
3945,"RGF93 v1 / CC45",12,4171,53,45,3,44.25,45.75,1700000,4200000
3946,"RGF93 v1 / CC46",12,4171,53,46,3,45.25,46.75,1700000,5200000
3947,"RGF93 v1 / CC47",12,4171,53,47,3,46.25,47.75,1700000,6200000
3948,"RGF93 v1 / CC48",12,4171,53,48,3,47.25,48.75,1700000,7200000
3949,"RGF93 v1 / CC49",12,4171,53,49,3,48.25,49.75,1700000,8200000
3950,"RGF93 v1 / CC50",12,4171,53,50,3,49.25,50.75,1700000,9200000
3968,"NAD83 / Virginia Lambert",12,4269,53,36,-79.5,37,39.5,0,0
3969,"NAD83(HARN) / Virginia Lambert",12,4152,53,36,-79.5,37,39.5,0,0
3970,"NAD83(NSRS2007) / Virginia Lambert",12,4759,53,36,-79.5,37,39.5,0,0
3976,"WGS 84 / NSIDC Sea Ice Polar Stereographic South",278,4326,146,-70,0,0,0
3978,"NAD83 / Canada Atlas Lambert",3,4269,53,49,-95,49,77,0,0
3979,"NAD83(CSRS) / Canada Atlas Lambert",3,4617,53,49,-95,49,77,0,0
3986,"Katanga 1955 / Katanga Gauss zone A",12,4695,2,-9,30,1,200000,500000
3987,"Katanga 1955 / Katanga Gauss zone B",12,4695,2,-9,28,1,200000,500000
3988,"Katanga 1955 / Katanga Gauss zone C",12,4695,2,-9,26,1,200000,500000
3989,"Katanga 1955 / Katanga Gauss zone D",12,4695,2,-9,24,1,200000,500000
3991,"Puerto Rico State Plane CS of 1927",72,4139,71,17.8333333333333,-66.4333333333333,18.4333333333333,18.0333333333333,500000,0
3992,"Puerto Rico / St. Croix",72,4139,71,17.8333333333333,-66.4333333333333,18.4333333333333,18.0333333333333,500000,100000
3993,"Guam 1963 / Guam SPCS",12,4675,280,13.4724663527778,144.748750705556,50000,50000
3994,"WGS 84 / Mercator 41",12,4326,232,-41,100,0,0
3995,"WGS 84 / Arctic Polar Stereographic",281,4326,146,71,0,0,0
3996,"WGS 84 / IBCAO Polar Stereographic",281,4326,146,75,0,0,0
3997,"WGS 84 / Dubai Local TM",3,4326,2,0,55.3333333333333,1,500000,0
4000,"MOLDREF99",265,282
4017,"MOLDREF99",266,282
4023,"MOLDREF99",1,282
4026,"MOLDREF99 / Moldova TM",18,4023,2,0,28.4,0.99994,200000,-5000000
4037,"WGS 84 / TMzn35N",49,4326,2,0,27,0.9996,500000,0
4038,"WGS 84 / TMzn36N",49,4326,2,0,33,0.9996,500000,0
4039,"RGRDC 2005",265,283
4040,"RGRDC 2005",266,283
4046,"RGRDC 2005",1,283
4048,"RGRDC 2005 / Congo TM zone 12",12,4046,2,0,12,0.9999,500000,10000000
4049,"RGRDC 2005 / Congo TM zone 14",12,4046,2,0,14,0.9999,500000,10000000
4050,"RGRDC 2005 / Congo TM zone 16",12,4046,2,0,16,0.9999,500000,10000000
4051,"RGRDC 2005 / Congo TM zone 18",12,4046,2,0,18,0.9999,500000,10000000
4056,"RGRDC 2005 / Congo TM zone 20",12,4046,2,0,20,0.9999,500000,10000000
4057,"RGRDC 2005 / Congo TM zone 22",12,4046,2,0,22,0.9999,500000,10000000
4058,"RGRDC 2005 / Congo TM zone 24",12,4046,2,0,24,0.9999,500000,10000000
4059,"RGRDC 2005 / Congo TM zone 26",12,4046,2,0,26,0.9999,500000,10000000
4060,"RGRDC 2005 / Congo TM zone 28",12,4046,2,0,28,0.9999,500000,10000000
4061,"RGRDC 2005 / UTM zone 33S",12,4046,2,0,15,0.9996,500000,10000000
4062,"RGRDC 2005 / UTM zone 34S",12,4046,2,0,21,0.9996,500000,10000000
4063,"RGRDC 2005 / UTM zone 35S",12,4046,2,0,27,0.9996,500000,10000000
4071,"Chua / UTM zone 23S",3,4224,2,0,-45,0.9996,500000,10000000
4073,"SREF98",265,285
4074,"SREF98",266,285
4075,"SREF98",1,285
4079,"REGCAN95",265,286
4080,"REGCAN95",266,286
4081,"REGCAN95",1,286
4082,"REGCAN95 / UTM zone 27N",3,4081,2,0,-21,0.9996,500000,0
4083,"REGCAN95 / UTM zone 28N",3,4081,2,0,-15,0.9996,500000,0
4087,"WGS 84 / World Equidistant Cylindrical",12,4326,287,0,0,0,0
4093,"ETRS89 / DKTM1",3,4258,2,0,9,0.99998,200000,-5000000
4094,"ETRS89 / DKTM2",3,4258,2,0,10,0.99998,400000,-5000000
4095,"ETRS89 / DKTM3",3,4258,2,0,11.75,0.99998,600000,-5000000
4096,"ETRS89 / DKTM4",3,4258,2,0,15,1,800000,-5000000
4097,"ETRS89 / DKTM1 + DVR90 height",273,4093,5799
4098,"ETRS89 / DKTM2 + DVR90 height",273,4094,5799
4099,"ETRS89 / DKTM3 + DVR90 height",273,4095,5799
4100,"ETRS89 / DKTM4 + DVR90 height",273,4096,5799
4120,"Greek",1,289
4121,"GGRS87",1,46
4122,"ATS77",1,68
4123,"KKJ",1,98
4124,"RT90",1,144
4127,"Tete",1,106
4128,"Madzansua",1,290
4129,"Observatario",1,291
4130,"Moznet",1,151
4131,"Indian 1960",1,181
4132,"FD58",1,190
4133,"EST92",1,212
4134,"PSD93",1,243
4135,"Old Hawaiian",1,248
4136,"St. Lawrence Island",1,292
4137,"St. Paul Island",1,293
4138,"St. George Island",1,294
4139,"Puerto Rico",1,277
4141,"Israel 1993",1,14
4142,"Locodjo 1965",1,15
4143,"Abidjan 1987",1,16
4144,"Kalianpur 1937",1,295
4145,"Kalianpur 1962",1,296
4146,"Kalianpur 1975",1,297
4147,"Hanoi 1972",1,17
4148,"Hartebeesthoek94",1,19
4149,"CH1903",1,298
4150,"CH1903+",1,22
4151,"CHTRS95",1,299
4152,"NAD83(HARN)",1,66
4153,"Rassadiran",1,24
4154,"ED50(ED77)",1,25
4155,"Dabola 1981",1,246
4156,"S-JTSK",1,300
4157,"Mount Dillon",1,31
4158,"Naparima 1955",1,34
4159,"ELD79",1,35
4160,"Chos Malal 1914",1,36
4161,"Pampa del Castillo",1,37
4162,"Korean 1985",1,43
4163,"Yemen NGN96",1,40
4164,"South Yemen",1,99
4165,"Bissau",1,42
4166,"Korean 1995",1,301
4167,"NZGD2000",1,48
4168,"Accra",1,50
4169,"American Samoa 1962",1,166
4170,"SIRGAS 1995",1,302
4171,"RGF93 v1",1,54
4173,"IRENET95",1,55
4174,"Sierra Leone 1924",1,56
4175,"Sierra Leone 1968",1,57
4176,"Australian Antarctic",1,303
4178,"Pulkovo 1942(83)",1,100
4179,"Pulkovo 1942(58)",1,59
4180,"EST97",1,213
4181,"LUREF",1,58
4182,"Azores Occidental 1939",1,63
4183,"Azores Central 1948",1,64
4184,"Azores Oriental 1940",1,65
4188,"OSNI 1952",1,304
4189,"REGVEN",1,69
4190,"POSGAR 98",1,305
4191,"Albanian 1987",1,103
4192,"Douala 1948",1,172
4193,"Manoca 1962",1,75
4194,"Qornoq 1927",1,76
4195,"Scoresbysund 1952",1,77
4196,"Ammassalik 1958",1,85
4197,"Garoua",1,88
4198,"Kousseri",1,89
4199,"Egypt 1930",1,306
4200,"Pulkovo 1995",1,104
4201,"Adindan",1,307
4202,"AGD66",1,170
4203,"AGD84",1,308
4204,"Ain el Abd",1,95
4205,"Afgooye",1,309
4206,"Agadez",1,310
4207,"Lisbon",1,311
4208,"Aratu",1,312
4209,"Arc 1950",1,313
4210,"Arc 1960",1,314
4211,"Batavia",1,86
4212,"Barbados 1938",1,315
4213,"Beduaram",1,107
4214,"Beijing 1954",1,101
4215,"BD50",1,316
4216,"Bermuda 1957",1,257
4217,"NAD83 / BLM 59N (ftUS)",72,4269,82,0,171,0.9996,1640416.67,0
4218,"Bogota 1975",1,317
4219,"Bukit Rimpah",1,318
4220,"Camacupa 1948",1,319
4221,"Campo Inchauspe",1,93
4222,"Cape",1,320
4223,"Carthage",1,39
4224,"Chua",1,284
4225,"Corrego Alegre 1970-72",1,321
4227,"Deir ez Zor",1,322
4229,"Egypt 1907",1,323
4230,"ED50",1,74
4231,"ED87",1,324
4232,"Fahud",1,325
4236,"Hu Tzu Shan 1950",1,267
4237,"HD72",1,326
4238,"ID74",1,327
4239,"Indian 1954",1,328
4240,"Indian 1975",1,329
4241,"Jamaica 1875",1,330
4242,"JAD69",1,331
4243,"Kalianpur 1880",1,332
4244,"Kandawala",1,333
4245,"Kertau 1968",1,334
4246,"KOC",1,335
4247,"La Canoa",1,336
4248,"PSAD56",1,94
4249,"Lake",1,47
4250,"Leigon",1,337
4251,"Liberia 1964",1,338
4252,"Lome",1,339
4253,"Luzon 1911",1,340
4254,"Hito XVIII 1963",1,38
4255,"Herat North",1,341
4256,"Mahe 1971",1,342
4257,"Makassar",1,140
4258,"ETRS89",1,67
4259,"Malongo 1987",1,343
4261,"Merchich",1,344
4262,"Massawa",1,345
4263,"Minna",1,346
4265,"Monte Mario",1,141
4266,"M'poraloko",1,347
4267,"NAD27",1,70
4269,"NAD83",1,73
4270,"Nahrwan 1967",1,348
4271,"Naparima 1972",1,349
4272,"NZGD49",1,350
4273,"NGO 1948",1,351
4274,"Datum 73",1,352
4275,"NTF",1,353
4276,"NSWC 9Z-2",1,354
4277,"OSGB36",1,355
4278,"OSGB70",1,356
4279,"OS(SN)80",1,357
4281,"Palestine 1923",1,358
4282,"Pointe Noire",1,359
4283,"GDA94",1,169
4284,"Pulkovo 1942",1,105
4285,"Qatar 1974",1,360
4286,"Qatar 1948",1,44
4288,"Loma Quintana",1,361
4289,"Amersfoort",1,362
4292,"Sapper Hill 1943",1,363
4293,"Schwarzeck",1,364
4295,"Serindung",1,365
4297,"Tananarive",1,366
4298,"Timbalai 1948",1,367
4299,"TM65",1,368
4300,"TM75",1,369
4301,"Tokyo",1,165
4302,"Trinidad 1903",1,90
4303,"TC(1948)",1,370
4304,"Voirol 1875",1,371
4306,"Bern 1938",1,372
4307,"Nord Sahara 1959",1,373
4308,"RT38",1,145
4309,"Yacare",1,374
4310,"Yoff",1,375
4311,"Zanderij",1,376
4312,"MGI",1,377
4313,"BD72",1,378
4314,"DHDN",1,163
4315,"Conakry 1905",1,379
4316,"Dealul Piscului 1930",1,380
4318,"NGN",1,381
4319,"KUDAMS",1,382
4322,"WGS 72",1,383
4324,"WGS 72BE",1,41
4326,"WGS 84",1,87
4390,"Kertau 1968 / Johor Grid",3,4245,45,2.04258333333333,103.562758333333,0,0
4391,"Kertau 1968 / Sembilan and Melaka Grid",3,4245,45,2.71228333333333,101.941166666667,-242.005,-948.547
4392,"Kertau 1968 / Pahang Grid",3,4245,45,3.71097222222222,102.436177777778,0,0
4393,"Kertau 1968 / Selangor Grid",3,4245,45,3.68034444444444,101.508244444444,-21759.438,55960.906
4394,"Kertau 1968 / Terengganu Grid",3,4245,45,4.94614166666667,102.895208333333,0,0
4395,"Kertau 1968 / Pinang Grid",3,4245,45,5.421325,100.345869444444,0,0
4396,"Kertau 1968 / Kedah and Perlis Grid",3,4245,45,5.96514722222222,100.637594444444,0,0
4397,"Kertau 1968 / Perak Revised Grid",3,4245,45,4.85938055555556,100.816766666667,0,133453.669
4398,"Kertau 1968 / Kelantan Grid",3,4245,45,5.89392222222222,102.177291666667,0,0
4399,"NAD27 / BLM 59N (ftUS)",72,4267,82,0,171,0.9996,1640416.67,0
4400,"NAD27 / BLM 60N (ftUS)",72,4267,82,0,177,0.9996,1640416.67,0
4401,"NAD27 / BLM 1N (ftUS)",72,4267,82,0,-177,0.9996,1640416.67,0
4402,"NAD27 / BLM 2N (ftUS)",72,4267,82,0,-171,0.9996,1640416.67,0
4403,"NAD27 / BLM 3N (ftUS)",72,4267,82,0,-165,0.9996,1640416.67,0
4404,"NAD27 / BLM 4N (ftUS)",72,4267,82,0,-159,0.9996,1640416.67,0
4405,"NAD27 / BLM 5N (ftUS)",72,4267,82,0,-153,0.9996,1640416.67,0
4406,"NAD27 / BLM 6N (ftUS)",72,4267,82,0,-147,0.9996,1640416.67,0
4407,"NAD27 / BLM 7N (ftUS)",72,4267,82,0,-141,0.9996,1640416.67,0
4408,"NAD27 / BLM 8N (ftUS)",72,4267,82,0,-135,0.9996,1640416.67,0
4409,"NAD27 / BLM 9N (ftUS)",72,4267,82,0,-129,0.9996,1640416.67,0
4410,"NAD27 / BLM 10N (ftUS)",72,4267,82,0,-123,0.9996,1640416.67,0
4411,"NAD27 / BLM 11N (ftUS)",72,4267,82,0,-117,0.9996,1640416.67,0
4412,"NAD27 / BLM 12N (ftUS)",72,4267,82,0,-111,0.9996,1640416.67,0
4413,"NAD27 / BLM 13N (ftUS)",72,4267,82,0,-105,0.9996,1640416.67,0
4414,"NAD83(HARN) / Guam Map Grid",12,4152,2,13.5,144.75,1,100000,200000
4415,"Katanga 1955 / Katanga Lambert",12,4695,53,-9,26,-6.5,-11.5,500000,500000
4417,"Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 7",18,4178,2,0,21,1,7500000,0
4418,"NAD27 / BLM 18N (ftUS)",72,4267,82,0,-75,0.9996,1640416.67,0
4419,"NAD27 / BLM 19N (ftUS)",72,4267,82,0,-69,0.9996,1640416.67,0
4420,"NAD83 / BLM 60N (ftUS)",72,4269,82,0,177,0.9996,1640416.67,0
4421,"NAD83 / BLM 1N (ftUS)",72,4269,82,0,-177,0.9996,1640416.67,0
4422,"NAD83 / BLM 2N (ftUS)",72,4269,82,0,-171,0.9996,1640416.67,0
4423,"NAD83 / BLM 3N (ftUS)",72,4269,82,0,-165,0.9996,1640416.67,0
4424,"NAD83 / BLM 4N (ftUS)",72,4269,82,0,-159,0.9996,1640416.67,0
4425,"NAD83 / BLM 5N (ftUS)",72,4269,82,0,-153,0.9996,1640416.67,0
4426,"NAD83 / BLM 6N (ftUS)",72,4269,82,0,-147,0.9996,1640416.67,0
4427,"NAD83 / BLM 7N (ftUS)",72,4269,82,0,-141,0.9996,1640416.67,0
4428,"NAD83 / BLM 8N (ftUS)",72,4269,82,0,-135,0.9996,1640416.67,0
4429,"NAD83 / BLM 9N (ftUS)",72,4269,82,0,-129,0.9996,1640416.67,0
4430,"NAD83 / BLM 10N (ftUS)",72,4269,82,0,-123,0.9996,1640416.67,0
4431,"NAD83 / BLM 11N (ftUS)",72,4269,82,0,-117,0.9996,1640416.67,0
4432,"NAD83 / BLM 12N (ftUS)",72,4269,82,0,-111,0.9996,1640416.67,0
4433,"NAD83 / BLM 13N (ftUS)",72,4269,82,0,-105,0.9996,1640416.67,0
4434,"Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 8",18,4178,2,0,24,1,8500000,0
4437,"NAD83(NSRS2007) / Puerto Rico and Virgin Is.",12,4759,53,17.8333333333333,-66.4333333333333,18.4333333333333,18.0333333333333,200000,200000
4438,"NAD83 / BLM 18N (ftUS)",72,4269,82,0,-75,0.9996,1640416.67,0
4439,"NAD83 / BLM 19N (ftUS)",72,4269,82,0,-69,0.9996,1640416.67,0
4440,"NZVD2009 height",272,715
4455,"NAD27 / Pennsylvania South",72,4267,71,39.3333333333333,-77.75,40.9666666666667,39.9333333333333,2000000,0
4456,"NAD27 / New York Long Island",72,4267,71,40.5,-74,41.0333333333333,40.6666666666667,2000000,100000
4457,"NAD83 / South Dakota North (ftUS)",72,4269,71,43.8333333333333,-100,45.6833333333333,44.4166666666667,1968500,0
4462,"WGS 84 / Australian Centre for Remote Sensing Lambert",3,4326,53,-27,132,-18,-36,0,0
4463,"RGSPM06",1,384
4465,"RGSPM06",265,384
4466,"RGSPM06",266,384
4467,"RGSPM06 / UTM zone 21N",3,4463,2,0,-57,0.9996,500000,0
4468,"RGM04",265,385
4469,"RGM04",266,385
4470,"RGM04",1,385
4471,"RGM04 / UTM zone 38S",3,4470,2,0,45,0.9996,500000,10000000
4472,"Cadastre 1997",266,386
4473,"Cadastre 1997",265,386
4475,"Cadastre 1997",1,386
4479,"China Geodetic Coordinate System 2000",265,387
4480,"China Geodetic Coordinate System 2000",266,387
4481,"Mexico ITRF92",265,388
4482,"Mexico ITRF92",266,388
4483,"Mexico ITRF92",1,388
4484,"Mexico ITRF92 / UTM zone 11N",3,4483,2,0,-117,0.9996,500000,0
4485,"Mexico ITRF92 / UTM zone 12N",3,4483,2,0,-111,0.9996,500000,0
4486,"Mexico ITRF92 / UTM zone 13N",3,4483,2,0,-105,0.9996,500000,0
4487,"Mexico ITRF92 / UTM zone 14N",3,4483,2,0,-99,0.9996,500000,0
4488,"Mexico ITRF92 / UTM zone 15N",3,4483,2,0,-93,0.9996,500000,0
4489,"Mexico ITRF92 / UTM zone 16N",3,4483,2,0,-87,0.9996,500000,0
4490,"China Geodetic Coordinate System 2000",1,387
4491,"CGCS2000 / Gauss-Kruger zone 13",18,4490,2,0,75,1,13500000,0
4492,"CGCS2000 / Gauss-Kruger zone 14",18,4490,2,0,81,1,14500000,0
4493,"CGCS2000 / Gauss-Kruger zone 15",18,4490,2,0,87,1,15500000,0
4494,"CGCS2000 / Gauss-Kruger zone 16",18,4490,2,0,93,1,16500000,0
4495,"CGCS2000 / Gauss-Kruger zone 17",18,4490,2,0,99,1,17500000,0
4496,"CGCS2000 / Gauss-Kruger zone 18",18,4490,2,0,105,1,18500000,0
4497,"CGCS2000 / Gauss-Kruger zone 19",18,4490,2,0,111,1,19500000,0
4498,"CGCS2000 / Gauss-Kruger zone 20",18,4490,2,0,117,1,20500000,0
4499,"CGCS2000 / Gauss-Kruger zone 21",18,4490,2,0,123,1,21500000,0
4500,"CGCS2000 / Gauss-Kruger zone 22",18,4490,2,0,129,1,22500000,0
4501,"CGCS2000 / Gauss-Kruger zone 23",18,4490,2,0,135,1,23500000,0
4502,"CGCS2000 / Gauss-Kruger CM 75E",18,4490,2,0,75,1,500000,0
4503,"CGCS2000 / Gauss-Kruger CM 81E",18,4490,2,0,81,1,500000,0
4504,"CGCS2000 / Gauss-Kruger CM 87E",18,4490,2,0,87,1,500000,0
4505,"CGCS2000 / Gauss-Kruger CM 93E",18,4490,2,0,93,1,500000,0
4506,"CGCS2000 / Gauss-Kruger CM 99E",18,4490,2,0,99,1,500000,0
4507,"CGCS2000 / Gauss-Kruger CM 105E",18,4490,2,0,105,1,500000,0
4508,"CGCS2000 / Gauss-Kruger CM 111E",18,4490,2,0,111,1,500000,0
4509,"CGCS2000 / Gauss-Kruger CM 117E",18,4490,2,0,117,1,500000,0
4510,"CGCS2000 / Gauss-Kruger CM 123E",18,4490,2,0,123,1,500000,0
4511,"CGCS2000 / Gauss-Kruger CM 129E",18,4490,2,0,129,1,500000,0
4512,"CGCS2000 / Gauss-Kruger CM 135E",18,4490,2,0,135,1,500000,0
4513,"CGCS2000 / 3-degree Gauss-Kruger zone 25",18,4490,2,0,75,1,25500000,0
4514,"CGCS2000 / 3-degree Gauss-Kruger zone 26",18,4490,2,0,78,1,26500000,0
4515,"CGCS2000 / 3-degree Gauss-Kruger zone 27",18,4490,2,0,81,1,27500000,0
4516,"CGCS2000 / 3-degree Gauss-Kruger zone 28",18,4490,2,0,84,1,28500000,0
4517,"CGCS2000 / 3-degree Gauss-Kruger zone 29",18,4490,2,0,87,1,29500000,0
4518,"CGCS2000 / 3-degree Gauss-Kruger zone 30",18,4490,2,0,90,1,30500000,0
4519,"CGCS2000 / 3-degree Gauss-Kruger zone 31",18,4490,2,0,93,1,31500000,0
4520,"CGCS2000 / 3-degree Gauss-Kruger zone 32",18,4490,2,0,96,1,32500000,0
4521,"CGCS2000 / 3-degree Gauss-Kruger zone 33",18,4490,2,0,99,1,33500000,0
4522,"CGCS2000 / 3-degree Gauss-Kruger zone 34",18,4490,2,0,102,1,34500000,0
4523,"CGCS2000 / 3-degree Gauss-Kruger zone 35",18,4490,2,0,105,1,35500000,0
4524,"CGCS2000 / 3-degree Gauss-Kruger zone 36",18,4490,2,0,108,1,36500000,0
4525,"CGCS2000 / 3-degree Gauss-Kruger zone 37",18,4490,2,0,111,1,37500000,0
4526,"CGCS2000 / 3-degree Gauss-Kruger zone 38",18,4490,2,0,114,1,38500000,0
4527,"CGCS2000 / 3-degree Gauss-Kruger zone 39",18,4490,2,0,117,1,39500000,0
4528,"CGCS2000 / 3-degree Gauss-Kruger zone 40",18,4490,2,0,120,1,40500000,0
4529,"CGCS2000 / 3-degree Gauss-Kruger zone 41",18,4490,2,0,123,1,41500000,0
4530,"CGCS2000 / 3-degree Gauss-Kruger zone 42",18,4490,2,0,126,1,42500000,0
4531,"CGCS2000 / 3-degree Gauss-Kruger zone 43",18,4490,2,0,129,1,43500000,0
4532,"CGCS2000 / 3-degree Gauss-Kruger zone 44",18,4490,2,0,132,1,44500000,0
4533,"CGCS2000 / 3-degree Gauss-Kruger zone 45",18,4490,2,0,135,1,45500000,0
4534,"CGCS2000 / 3-degree Gauss-Kruger CM 75E",18,4490,2,0,75,1,500000,0
4535,"CGCS2000 / 3-degree Gauss-Kruger CM 78E",18,4490,2,0,78,1,500000,0
4536,"CGCS2000 / 3-degree Gauss-Kruger CM 81E",18,4490,2,0,81,1,500000,0
4537,"CGCS2000 / 3-degree Gauss-Kruger CM 84E",18,4490,2,0,84,1,500000,0
4538,"CGCS2000 / 3-degree Gauss-Kruger CM 87E",18,4490,2,0,87,1,500000,0
4539,"CGCS2000 / 3-degree Gauss-Kruger CM 90E",18,4490,2,0,90,1,500000,0
4540,"CGCS2000 / 3-degree Gauss-Kruger CM 93E",18,4490,2,0,93,1,500000,0
4541,"CGCS2000 / 3-degree Gauss-Kruger CM 96E",18,4490,2,0,96,1,500000,0
4542,"CGCS2000 / 3-degree Gauss-Kruger CM 99E",18,4490,2,0,99,1,500000,0
4543,"CGCS2000 / 3-degree Gauss-Kruger CM 102E",18,4490,2,0,102,1,500000,0
4544,"CGCS2000 / 3-degree Gauss-Kruger CM 105E",18,4490,2,0,105,1,500000,0
4545,"CGCS2000 / 3-degree Gauss-Kruger CM 108E",18,4490,2,0,108,1,500000,0
4546,"CGCS2000 / 3-degree Gauss-Kruger CM 111E",18,4490,2,0,111,1,500000,0
4547,"CGCS2000 / 3-degree Gauss-Kruger CM 114E",18,4490,2,0,114,1,500000,0
4548,"CGCS2000 / 3-degree Gauss-Kruger CM 117E",18,4490,2,0,117,1,500000,0
4549,"CGCS2000 / 3-degree Gauss-Kruger CM 120E",18,4490,2,0,120,1,500000,0
4550,"CGCS2000 / 3-degree Gauss-Kruger CM 123E",18,4490,2,0,123,1,500000,0
4551,"CGCS2000 / 3-degree Gauss-Kruger CM 126E",18,4490,2,0,126,1,500000,0
4552,"CGCS2000 / 3-degree Gauss-Kruger CM 129E",18,4490,2,0,129,1,500000,0
4553,"CGCS2000 / 3-degree Gauss-Kruger CM 132E",18,4490,2,0,132,1,500000,0
4554,"CGCS2000 / 3-degree Gauss-Kruger CM 135E",18,4490,2,0,135,1,500000,0
4555,"New Beijing",1,389
4556,"RRAF 1991",265,390
4557,"RRAF 1991",266,390
4558,"RRAF 1991",1,390
4559,"RRAF 1991 / UTM zone 20N",3,4558,2,0,-63,0.9996,500000,0
4568,"New Beijing / Gauss-Kruger zone 13",18,4555,2,0,75,1,13500000,0
4569,"New Beijing / Gauss-Kruger zone 14",18,4555,2,0,81,1,14500000,0
4570,"New Beijing / Gauss-Kruger zone 15",18,4555,2,0,87,1,15500000,0
4571,"New Beijing / Gauss-Kruger zone 16",18,4555,2,0,93,1,16500000,0
4572,"New Beijing / Gauss-Kruger zone 17",18,4555,2,0,99,1,17500000,0
4573,"New Beijing / Gauss-Kruger zone 18",18,4555,2,0,105,1,18500000,0
4574,"New Beijing / Gauss-Kruger zone 19",18,4555,2,0,111,1,19500000,0
4575,"New Beijing / Gauss-Kruger zone 20",18,4555,2,0,117,1,20500000,0
4576,"New Beijing / Gauss-Kruger zone 21",18,4555,2,0,123,1,21500000,0
4577,"New Beijing / Gauss-Kruger zone 22",18,4555,2,0,129,1,22500000,0
4578,"New Beijing / Gauss-Kruger zone 23",18,4555,2,0,135,1,23500000,0
4579,"New Beijing / Gauss-Kruger CM 75E",18,4555,2,0,75,1,500000,0
4580,"New Beijing / Gauss-Kruger CM 81E",18,4555,2,0,81,1,500000,0
4581,"New Beijing / Gauss-Kruger CM 87E",18,4555,2,0,87,1,500000,0
4582,"New Beijing / Gauss-Kruger CM 93E",18,4555,2,0,93,1,500000,0
4583,"New Beijing / Gauss-Kruger CM 99E",18,4555,2,0,99,1,500000,0
4584,"New Beijing / Gauss-Kruger CM 105E",18,4555,2,0,105,1,500000,0
4585,"New Beijing / Gauss-Kruger CM 111E",18,4555,2,0,111,1,500000,0
4586,"New Beijing / Gauss-Kruger CM 117E",18,4555,2,0,117,1,500000,0
4587,"New Beijing / Gauss-Kruger CM 123E",18,4555,2,0,123,1,500000,0
4588,"New Beijing / Gauss-Kruger CM 129E",18,4555,2,0,129,1,500000,0
4589,"New Beijing / Gauss-Kruger CM 135E",18,4555,2,0,135,1,500000,0
4600,"Anguilla 1957",1,0
4601,"Antigua 1943",1,4
4602,"Dominica 1945",1,5
4603,"Grenada 1953",1,6
4604,"Montserrat 1958",1,7
4605,"St. Kitts 1955",1,8
4606,"St. Lucia 1955",1,9
4607,"St. Vincent 1945",1,10
4608,"NAD27(76)",1,13
4609,"NAD27(CGQ77)",1,11
4610,"Xian 1980",1,97
4611,"Hong Kong 1980",1,96
4612,"JGD2000",1,102
4613,"Segara",1,109
4614,"QND95",1,108
4615,"Porto Santo",1,110
4616,"Selvagem Grande",1,111
4617,"NAD83(CSRS)",1,112
4618,"SAD69",1,391
4619,"SWEREF99",1,143
4620,"Point 58",1,392
4621,"Fort Marigot",1,117
4622,"Guadeloupe 1948",1,118
4623,"CSG67",1,119
4624,"RGFG95",1,120
4625,"Martinique 1938",1,121
4626,"Reunion 1947",1,255
4627,"RGR92",1,122
4628,"Tahiti 52",1,123
4629,"Tahaa 54",1,124
4630,"IGN72 Nuku Hiva",1,125
4632,"Combani 1950",1,126
4633,"IGN56 Lifou",1,127
4636,"Petrels 1972",1,128
4637,"Perroud 1950",1,131
4638,"Saint Pierre et Miquelon 1950",1,132
4639,"MOP78",1,133
4641,"IGN53 Mare",1,134
4642,"ST84 Ile des Pins",1,135
4643,"ST71 Belep",1,136
4644,"NEA74 Noumea",1,137
4646,"Grand Comoros",1,138
4647,"ETRS89 / UTM zone 32N (zE-N)",3,4258,2,0,9,0.9996,32500000,0
4652,"New Beijing / 3-degree Gauss-Kruger zone 25",18,4555,2,0,75,1,25500000,0
4653,"New Beijing / 3-degree Gauss-Kruger zone 26",18,4555,2,0,78,1,26500000,0
4654,"New Beijing / 3-degree Gauss-Kruger zone 27",18,4555,2,0,81,1,27500000,0
4655,"New Beijing / 3-degree Gauss-Kruger zone 28",18,4555,2,0,84,1,28500000,0
4656,"New Beijing / 3-degree Gauss-Kruger zone 29",18,4555,2,0,87,1,29500000,0
4657,"Reykjavik 1900",1,152
4658,"Hjorsey 1955",1,154
4659,"ISN93",1,155
4660,"Helle 1954",1,156
4661,"LKS92",1,157
4662,"IGN72 Grande Terre",1,158
4663,"Porto Santo 1995",1,159
4664,"Azores Oriental 1995",1,160
4665,"Azores Central 1995",1,161
4666,"Lisbon 1890",1,393
4667,"IKBD-92",1,394
4668,"ED79",1,395
4669,"LKS94",1,226
4670,"IGM95",1,162
4671,"Voirol 1879",1,396
4672,"Chatham Islands 1971",1,397
4673,"Chatham Islands 1979",1,398
4674,"SIRGAS 2000",1,399
4675,"Guam 1963",1,209
4676,"Vientiane 1982",1,400
4677,"Lao 1993",1,401
4678,"Lao 1997",1,402
4679,"Jouik 1961",1,403
4680,"Nouakchott 1965",1,404
4682,"Gulshan 303",1,168
4683,"PRS92",1,173
4684,"Gan 1970",1,405
4686,"MAGNA-SIRGAS",1,171
4687,"RGPF",1,211
4688,"Fatu Iva 72",1,215
4689,"IGN63 Hiva Oa",1,214
4690,"Tahiti 79",1,216
4691,"Moorea 87",1,217
4692,"Maupiti 83",1,218
4693,"Nakhl-e Ghanem",1,219
4694,"POSGAR 94",1,406
4695,"Katanga 1955",1,279
4696,"Kasai 1953",1,220
4697,"IGC 1962 6th Parallel South",1,221
4698,"IGN 1962 Kerguelen",1,222
4699,"Le Pouce 1934",1,223
4700,"IGN Astro 1960",1,230
4701,"IGCB 1955",1,224
4702,"Mauritania 1999",1,225
4703,"Mhast 1951",1,407
4704,"Mhast (onshore)",1,227
4705,"Mhast (offshore)",1,228
4706,"Egypt Gulf of Suez S-650 TL",1,229
4707,"Tern Island 1961",1,408
4708,"Cocos Islands 1965",1,409
4709,"Iwo Jima 1945",1,410
4710,"Astro DOS 71",1,411
4711,"Marcus Island 1952",1,412
4712,"Ascension Island 1958",1,413
4713,"Ayabelle Lighthouse",1,414
4714,"Bellevue",1,415
4715,"Camp Area Astro",1,416
4716,"Phoenix Islands 1966",1,417
4717,"Cape Canaveral",1,418
4718,"Solomon 1968",1,419
4719,"Easter Island 1967",1,420
4720,"Fiji 1986",1,245
4721,"Fiji 1956",1,179
4722,"South Georgia 1968",1,421
4723,"GCGD59",1,422
4724,"Diego Garcia 1969",1,423
4725,"Johnston Island 1961",1,424
4726,"SIGD61",1,425
4727,"Midway 1961",1,426
4728,"PN84",1,427
4729,"Pitcairn 1967",1,260
4730,"Santo 1965",1,428
4732,"Marshall Islands 1960",1,429
4733,"Wake Island 1952",1,430
4734,"Tristan 1968",1,431
4735,"Kusaie 1951",1,432
4736,"Deception Island",1,433
4737,"Korea 2000",1,434
4738,"Hong Kong 1963",1,239
4739,"Hong Kong 1963(67)",1,435
4740,"PZ-90",1,436
4741,"FD54",1,180
4742,"GDM2000",1,231
4743,"Karbala 1979",1,234
4744,"Nahrwan 1934",1,235
4745,"RD/83",1,237
4746,"PD/83",1,236
4747,"GR96",1,189
4748,"Vanua Levu 1915",1,174
4749,"RGNC91-93",1,182
4750,"ST87 Ouvea",1,183
4751,"Kertau (RSO)",1,184
4752,"Viti Levu 1912",1,177
4753,"fk89",1,187
4754,"LGD2006",1,188
4755,"DGN95",1,437
4756,"VN-2000",1,238
4757,"SVY21",1,242
4758,"JAD2001",1,244
4759,"NAD83(NSRS2007)",1,247
4760,"WGS 66",1,438
4761,"HTRS96",1,256
4762,"BDA2000",1,258
4763,"Pitcairn 2006",1,259
4764,"RSRGD2000",1,268
4765,"Slovenia 1996",1,261
4766,"New Beijing / 3-degree Gauss-Kruger zone 30",18,4555,2,0,90,1,30500000,0
4767,"New Beijing / 3-degree Gauss-Kruger zone 31",18,4555,2,0,93,1,31500000,0
4768,"New Beijing / 3-degree Gauss-Kruger zone 32",18,4555,2,0,96,1,32500000,0
4769,"New Beijing / 3-degree Gauss-Kruger zone 33",18,4555,2,0,99,1,33500000,0
4770,"New Beijing / 3-degree Gauss-Kruger zone 34",18,4555,2,0,102,1,34500000,0
4771,"New Beijing / 3-degree Gauss-Kruger zone 35",18,4555,2,0,105,1,35500000,0
4772,"New Beijing / 3-degree Gauss-Kruger zone 36",18,4555,2,0,108,1,36500000,0
4773,"New Beijing / 3-degree Gauss-Kruger zone 37",18,4555,2,0,111,1,37500000,0
4774,"New Beijing / 3-degree Gauss-Kruger zone 38",18,4555,2,0,114,1,38500000,0
4775,"New Beijing / 3-degree Gauss-Kruger zone 39",18,4555,2,0,117,1,39500000,0
4776,"New Beijing / 3-degree Gauss-Kruger zone 40",18,4555,2,0,120,1,40500000,0
4777,"New Beijing / 3-degree Gauss-Kruger zone 41",18,4555,2,0,123,1,41500000,0
4778,"New Beijing / 3-degree Gauss-Kruger zone 42",18,4555,2,0,126,1,42500000,0
4779,"New Beijing / 3-degree Gauss-Kruger zone 43",18,4555,2,0,129,1,43500000,0
4780,"New Beijing / 3-degree Gauss-Kruger zone 44",18,4555,2,0,132,1,44500000,0
4781,"New Beijing / 3-degree Gauss-Kruger zone 45",18,4555,2,0,135,1,45500000,0
4782,"New Beijing / 3-degree Gauss-Kruger CM 75E",18,4555,2,0,75,1,500000,0
4783,"New Beijing / 3-degree Gauss-Kruger CM 78E",18,4555,2,0,78,1,500000,0
4784,"New Beijing / 3-degree Gauss-Kruger CM 81E",18,4555,2,0,81,1,500000,0
4785,"New Beijing / 3-degree Gauss-Kruger CM 84E",18,4555,2,0,84,1,500000,0
4786,"New Beijing / 3-degree Gauss-Kruger CM 87E",18,4555,2,0,87,1,500000,0
4787,"New Beijing / 3-degree Gauss-Kruger CM 90E",18,4555,2,0,90,1,500000,0
4788,"New Beijing / 3-degree Gauss-Kruger CM 93E",18,4555,2,0,93,1,500000,0
4789,"New Beijing / 3-degree Gauss-Kruger CM 96E",18,4555,2,0,96,1,500000,0
4790,"New Beijing / 3-degree Gauss-Kruger CM 99E",18,4555,2,0,99,1,500000,0
4791,"New Beijing / 3-degree Gauss-Kruger CM 102E",18,4555,2,0,102,1,500000,0
4792,"New Beijing / 3-degree Gauss-Kruger CM 105E",18,4555,2,0,105,1,500000,0
4793,"New Beijing / 3-degree Gauss-Kruger CM 108E",18,4555,2,0,108,1,500000,0
4794,"New Beijing / 3-degree Gauss-Kruger CM 111E",18,4555,2,0,111,1,500000,0
4795,"New Beijing / 3-degree Gauss-Kruger CM 114E",18,4555,2,0,114,1,500000,0
4796,"New Beijing / 3-degree Gauss-Kruger CM 117E",18,4555,2,0,117,1,500000,0
4797,"New Beijing / 3-degree Gauss-Kruger CM 120E",18,4555,2,0,120,1,500000,0
4798,"New Beijing / 3-degree Gauss-Kruger CM 123E",18,4555,2,0,123,1,500000,0
4799,"New Beijing / 3-degree Gauss-Kruger CM 126E",18,4555,2,0,126,1,500000,0
4800,"New Beijing / 3-degree Gauss-Kruger CM 129E",18,4555,2,0,129,1,500000,0
4801,"Bern 1898 (Bern)",1,439
4802,"Bogota 1975 (Bogota)",1,440
4803,"Lisbon (Lisbon)",1,441
4804,"Makassar (Jakarta)",1,442
4805,"MGI (Ferro)",1,443
4806,"Monte Mario (Rome)",1,444
4807,"NTF (Paris)",446,445
4809,"BD50 (Brussels)",1,447
4810,"Tananarive (Paris)",446,448
4811,"Voirol 1875 (Paris)",446,449
4812,"New Beijing / 3-degree Gauss-Kruger CM 132E",18,4555,2,0,132,1,500000,0
4813,"Batavia (Jakarta)",1,450
4814,"RT38 (Stockholm)",1,451
4815,"Greek (Athens)",1,452
4816,"Carthage (Paris)",446,453
4817,"NGO 1948 (Oslo)",1,454
4818,"S-JTSK (Ferro)",1,28
4820,"Segara (Jakarta)",1,455
4821,"Voirol 1879 (Paris)",446,456
4822,"New Beijing / 3-degree Gauss-Kruger CM 135E",18,4555,2,0,135,1,500000,0
4823,"Sao Tome",1,457
4824,"Principe",1,458
4826,"WGS 84 / Cape Verde National",459,4326,53,15.8333333333333,-24,15,16.6666666666667,161587.83,128511.202
4839,"ETRS89 / LCC Germany (N-E)",49,4258,53,51,10.5,48.6666666666667,53.6666666666667,0,0
4882,"Slovenia 1996",265,261
4883,"Slovenia 1996",266,261
4884,"RSRGD2000",265,268
4885,"RSRGD2000",266,268
4886,"BDA2000",265,258
4887,"BDA2000",266,258
4888,"HTRS96",265,256
4889,"HTRS96",266,256
4890,"WGS 66",265,438
4891,"WGS 66",266,438
4892,"NAD83(NSRS2007)",265,247
4893,"NAD83(NSRS2007)",266,247
4894,"JAD2001",265,244
4895,"JAD2001",266,244
4896,"ITRF2005",265,460
4897,"DGN95",265,437
4898,"DGN95",266,437
4899,"LGD2006",265,188
4900,"LGD2006",266,188
4901,"ATF (Paris)",446,461
4903,"Madrid 1870 (Madrid)",1,26
4904,"Lisbon 1890 (Lisbon)",1,113
4906,"RGNC91-93",265,182
4907,"RGNC91-93",266,182
4908,"GR96",265,189
4909,"GR96",266,189
4910,"ITRF88",265,462
4911,"ITRF89",265,463
4912,"ITRF90",265,464
4913,"ITRF91",265,465
4914,"ITRF92",265,466
4915,"ITRF93",265,467
4916,"ITRF94",265,468
4917,"ITRF96",265,469
4918,"ITRF97",265,470
4919,"ITRF2000",265,471
4920,"GDM2000",265,231
4921,"GDM2000",266,231
4922,"PZ-90",265,436
4923,"PZ-90",266,436
4924,"Mauritania 1999",265,225
4925,"Mauritania 1999",266,225
4926,"Korea 2000",265,434
4927,"Korea 2000",266,434
4928,"POSGAR 94",265,406
4929,"POSGAR 94",266,406
4930,"Australian Antarctic",265,303
4931,"Australian Antarctic",266,303
4932,"CHTRS95",265,299
4933,"CHTRS95",266,299
4934,"EST97",265,213
4935,"EST97",266,213
4936,"ETRS89",265,67
4937,"ETRS89",266,67
4938,"GDA94",265,169
4939,"GDA94",266,169
4940,"Hartebeesthoek94",265,19
4941,"Hartebeesthoek94",266,19
4942,"IRENET95",265,55
4943,"IRENET95",266,55
4944,"ISN93",265,155
4945,"ISN93",266,155
4946,"JGD2000",265,102
4947,"JGD2000",266,102
4948,"LKS92",265,157
4949,"LKS92",266,157
4950,"LKS94",265,226
4951,"LKS94",266,226
4952,"Moznet",265,151
4953,"Moznet",266,151
4954,"NAD83(CSRS)",265,112
4955,"NAD83(CSRS)",266,112
4956,"NAD83(HARN)",265,66
4957,"NAD83(HARN)",266,66
4958,"NZGD2000",265,48
4959,"NZGD2000",266,48
4960,"POSGAR 98",265,305
4961,"POSGAR 98",266,305
4962,"REGVEN",265,69
4963,"REGVEN",266,69
4964,"RGF93 v1",265,54
4965,"RGF93 v1",266,54
4966,"RGFG95",265,120
4967,"RGFG95",266,120
4970,"RGR92",265,122
4971,"RGR92",266,122
4974,"SIRGAS 1995",265,302
4975,"SIRGAS 1995",266,302
4976,"SWEREF99",265,143
4977,"SWEREF99",266,143
4978,"WGS 84",265,87
4979,"WGS 84",266,87
4980,"Yemen NGN96",265,40
4981,"Yemen NGN96",266,40
4982,"IGM95",265,162
4983,"IGM95",266,162
4984,"WGS 72",265,383
4985,"WGS 72",266,383
4986,"WGS 72BE",265,41
4987,"WGS 72BE",266,41
4988,"SIRGAS 2000",265,399
4989,"SIRGAS 2000",266,399
4990,"Lao 1993",265,401
4991,"Lao 1993",266,401
4992,"Lao 1997",265,402
4993,"Lao 1997",266,402
4994,"PRS92",265,173
4995,"PRS92",266,173
4996,"MAGNA-SIRGAS",265,171
4997,"MAGNA-SIRGAS",266,171
4998,"RGPF",265,211
4999,"RGPF",266,211
5011,"PTRA08",265,472
5012,"PTRA08",266,472
5013,"PTRA08",1,472
5014,"PTRA08 / UTM zone 25N",3,5013,2,0,-33,0.9996,500000,0
5015,"PTRA08 / UTM zone 26N",3,5013,2,0,-27,0.9996,500000,0
5016,"PTRA08 / UTM zone 28N",3,5013,2,0,-15,0.9996,500000,0
5017,"Lisbon 1890 / Portugal Bonne New",115,4666,114,39.6666666666667,-8.13190611111111,0,0
5018,"Lisbon / Portuguese Grid New",12,4207,2,39.6666666666667,-8.13190611111111,1,0,0
5041,"WGS 84 / UPS North (E,N)",474,4326,473,90,0,0.994,2000000,2000000
5042,"WGS 84 / UPS South (E,N)",147,4326,473,-90,0,0.994,2000000,2000000
5048,"ETRS89 / TM35FIN(N,E)",49,4258,2,0,27,0.9996,500000,0
5069,"NAD27 / Conus Albers",12,4267,142,23,-96,29.5,45.5,0,0
5070,"NAD83 / Conus Albers",12,4269,142,23,-96,29.5,45.5,0,0
5071,"NAD83(HARN) / Conus Albers",12,4152,142,23,-96,29.5,45.5,0,0
5072,"NAD83(NSRS2007) / Conus Albers",12,4759,142,23,-96,29.5,45.5,0,0
5105,"ETRS89 / NTM zone 5",49,4258,2,58,5.5,1,100000,1000000
5106,"ETRS89 / NTM zone 6",49,4258,2,58,6.5,1,100000,1000000
5107,"ETRS89 / NTM zone 7",49,4258,2,58,7.5,1,100000,1000000
5108,"ETRS89 / NTM zone 8",49,4258,2,58,8.5,1,100000,1000000
5109,"ETRS89 / NTM zone 9",49,4258,2,58,9.5,1,100000,1000000
5110,"ETRS89 / NTM zone 10",49,4258,2,58,10.5,1,100000,1000000
5111,"ETRS89 / NTM zone 11",49,4258,2,58,11.5,1,100000,1000000
5112,"ETRS89 / NTM zone 12",49,4258,2,58,12.5,1,100000,1000000
5113,"ETRS89 / NTM zone 13",49,4258,2,58,13.5,1,100000,1000000
5114,"ETRS89 / NTM zone 14",49,4258,2,58,14.5,1,100000,1000000
5115,"ETRS89 / NTM zone 15",49,4258,2,58,15.5,1,100000,1000000
5116,"ETRS89 / NTM zone 16",49,4258,2,58,16.5,1,100000,1000000
5117,"ETRS89 / NTM zone 17",49,4258,2,58,17.5,1,100000,1000000
5118,"ETRS89 / NTM zone 18",49,4258,2,58,18.5,1,100000,1000000
5119,"ETRS89 / NTM zone 19",49,4258,2,58,19.5,1,100000,1000000
5120,"ETRS89 / NTM zone 20",49,4258,2,58,20.5,1,100000,1000000
5121,"ETRS89 / NTM zone 21",49,4258,2,58,21.5,1,100000,1000000
5122,"ETRS89 / NTM zone 22",49,4258,2,58,22.5,1,100000,1000000
5123,"ETRS89 / NTM zone 23",49,4258,2,58,23.5,1,100000,1000000
5124,"ETRS89 / NTM zone 24",49,4258,2,58,24.5,1,100000,1000000
5125,"ETRS89 / NTM zone 25",49,4258,2,58,25.5,1,100000,1000000
5126,"ETRS89 / NTM zone 26",49,4258,2,58,26.5,1,100000,1000000
5127,"ETRS89 / NTM zone 27",49,4258,2,58,27.5,1,100000,1000000
5128,"ETRS89 / NTM zone 28",49,4258,2,58,28.5,1,100000,1000000
5129,"ETRS89 / NTM zone 29",49,4258,2,58,29.5,1,100000,1000000
5130,"ETRS89 / NTM zone 30",49,4258,2,58,30.5,1,100000,1000000
5132,"Tokyo 1892",1,475
5167,"Korean 1985 / East Sea Belt",18,4162,2,38,131,1,200000,500000
5168,"Korean 1985 / Central Belt Jeju",18,4162,2,38,127,1,200000,550000
5169,"Tokyo 1892 / Korea West Belt",18,5132,2,38,125,1,200000,500000
5170,"Tokyo 1892 / Korea Central Belt",18,5132,2,38,127,1,200000,500000
5171,"Tokyo 1892 / Korea East Belt",18,5132,2,38,129,1,200000,500000
5172,"Tokyo 1892 / Korea East Sea Belt",18,5132,2,38,131,1,200000,500000
5173,"Korean 1985 / Modified West Belt",18,4162,2,38,125.002890277778,1,200000,500000
5174,"Korean 1985 / Modified Central Belt",18,4162,2,38,127.002890277778,1,200000,500000
5175,"Korean 1985 / Modified Central Belt Jeju",18,4162,2,38,127.002890277778,1,200000,550000
5176,"Korean 1985 / Modified East Belt",18,4162,2,38,129.002890277778,1,200000,500000
5177,"Korean 1985 / Modified East Sea Belt",18,4162,2,38,131.002890277778,1,200000,500000
5178,"Korean 1985 / Unified CS",18,4162,2,38,127.5,0.9996,1000000,2000000
5179,"Korea 2000 / Unified CS",18,4737,2,38,127.5,0.9996,1000000,2000000
5180,"Korea 2000 / West Belt",18,4737,2,38,125,1,200000,500000
5181,"Korea 2000 / Central Belt",18,4737,2,38,127,1,200000,500000
5182,"Korea 2000 / Central Belt Jeju",18,4737,2,38,127,1,200000,550000
5183,"Korea 2000 / East Belt",18,4737,2,38,129,1,200000,500000
5184,"Korea 2000 / East Sea Belt",18,4737,2,38,131,1,200000,500000
5185,"Korea 2000 / West Belt 2010",18,4737,2,38,125,1,200000,600000
5186,"Korea 2000 / Central Belt 2010",18,4737,2,38,127,1,200000,600000
5187,"Korea 2000 / East Belt 2010",18,4737,2,38,129,1,200000,600000
5188,"Korea 2000 / East Sea Belt 2010",18,4737,2,38,131,1,200000,600000
5214,"Genoa 1942 height",272,737
5221,"S-JTSK (Ferro) / Krovak East North",12,4818,476,49.5,42.5,30.2881397527778,78.5,0.9999,0,0
5223,"WGS 84 / Gabon TM",12,4326,2,0,12,0.9996,500000,500000
5224,"S-JTSK/05 (Ferro) / Modified Krovak",30,5229,478,49.5,42.5,30.2881397222222,78.5,0.9999,5000000,5000000
5225,"S-JTSK/05 (Ferro) / Modified Krovak East North",12,5229,479,49.5,42.5,30.2881397222222,78.5,0.9999,5000000,5000000
5228,"S-JTSK/05",1,480
5229,"S-JTSK/05 (Ferro)",1,477
5233,"SLD99",1,481
5234,"Kandawala / Sri Lanka Grid",3,4244,2,7.00048027777778,80.7717111111111,0.9999238418,200000,200000
5235,"SLD99 / Sri Lanka Grid 1999",3,5233,2,7.00047152777778,80.7717130833333,0.9999238418,500000,500000
5243,"ETRS89 / LCC Germany (E-N)",3,4258,53,51,10.5,48.6666666666667,53.6666666666667,0,0
5244,"GDBD2009",265,482
5245,"GDBD2009",266,482
5246,"GDBD2009",1,482
5247,"GDBD2009 / Brunei BRSO",3,5246,164,4,115,53.31580995,53.1301023611111,0.99984,0,0
5250,"TUREF",265,483
5251,"TUREF",266,483
5252,"TUREF",1,483
5253,"TUREF / TM27",18,5252,2,0,27,1,500000,0
5254,"TUREF / TM30",18,5252,2,0,30,1,500000,0
5255,"TUREF / TM33",18,5252,2,0,33,1,500000,0
5256,"TUREF / TM36",18,5252,2,0,36,1,500000,0
5257,"TUREF / TM39",18,5252,2,0,39,1,500000,0
5258,"TUREF / TM42",18,5252,2,0,42,1,500000,0
5259,"TUREF / TM45",18,5252,2,0,45,1,500000,0
5262,"DRUKREF 03",265,484
5263,"DRUKREF 03",266,484
5264,"DRUKREF 03",1,484
5266,"DRUKREF 03 / Bhutan National Grid",3,5264,2,0,90,1,250000,0
5269,"TUREF / 3-degree Gauss-Kruger zone 9",18,5252,2,0,27,1,9500000,0
5270,"TUREF / 3-degree Gauss-Kruger zone 10",18,5252,2,0,30,1,10500000,0
5271,"TUREF / 3-degree Gauss-Kruger zone 11",18,5252,2,0,33,1,11500000,0
5272,"TUREF / 3-degree Gauss-Kruger zone 12",18,5252,2,0,36,1,12500000,0
5273,"TUREF / 3-degree Gauss-Kruger zone 13",18,5252,2,0,39,1,13500000,0
5274,"TUREF / 3-degree Gauss-Kruger zone 14",18,5252,2,0,42,1,14500000,0
5275,"TUREF / 3-degree Gauss-Kruger zone 15",18,5252,2,0,45,1,15500000,0
5292,"DRUKREF 03 / Bumthang TM",3,5264,2,0,90.7333333333333,1,250000,-2500000
5293,"DRUKREF 03 / Chhukha TM",3,5264,2,0,89.55,1,250000,-2500000
5294,"DRUKREF 03 / Dagana TM",3,5264,2,0,89.85,1,250000,-2500000
5295,"DRUKREF 03 / Gasa TM",3,5264,2,0,90.0333333333333,1,250000,-2500000
5296,"DRUKREF 03 / Ha TM",3,5264,2,0,90.15,1,250000,-2500000
5297,"DRUKREF 03 / Lhuentse TM",3,5264,2,0,91.1333333333333,1,250000,-2500000
5298,"DRUKREF 03 / Mongar TM",3,5264,2,0,91.2333333333333,1,250000,-2500000
5299,"DRUKREF 03 / Paro TM",3,5264,2,0,89.35,1,250000,-2500000
5300,"DRUKREF 03 / Pemagatshel TM",3,5264,2,0,91.35,1,250000,-2500000
5301,"DRUKREF 03 / Punakha TM",3,5264,2,0,89.85,1,250000,-2500000
5302,"DRUKREF 03 / Samdrup Jongkhar TM",3,5264,2,0,91.5666666666667,1,250000,-2500000
5303,"DRUKREF 03 / Samtse TM",3,5264,2,0,89.0666666666667,1,250000,-2500000
5304,"DRUKREF 03 / Sarpang TM",3,5264,2,0,90.2666666666667,1,250000,-2500000
5305,"DRUKREF 03 / Thimphu TM",3,5264,2,0,89.55,1,250000,-2500000
5306,"DRUKREF 03 / Trashigang TM",3,5264,2,0,91.75,1,250000,-2500000
5307,"DRUKREF 03 / Trongsa TM",3,5264,2,0,90.5,1,250000,-2500000
5308,"DRUKREF 03 / Tsirang TM",3,5264,2,0,90.1666666666667,1,250000,-2500000
5309,"DRUKREF 03 / Wangdue Phodrang TM",3,5264,2,0,90.1166666666667,1,250000,-2500000
5310,"DRUKREF 03 / Yangtse TM",3,5264,2,0,91.5666666666667,1,250000,-2500000
5311,"DRUKREF 03 / Zhemgang TM",3,5264,2,0,90.8666666666667,1,250000,-2500000
5316,"ETRS89 / Faroe TM",3,4258,2,0,-7,0.999997,200000,-6000000
5317,"FVR09 height",272,485
5318,"ETRS89 / Faroe TM + FVR09 height",273,5316,5317
5320,"NAD83 / Teranet Ontario Lambert",12,4269,53,0,-84,44.5,54.5,1000000,0
5321,"NAD83(CSRS) / Teranet Ontario Lambert",12,4617,53,0,-84,44.5,54.5,1000000,0
5322,"ISN2004",265,486
5323,"ISN2004",266,486
5324,"ISN2004",1,486
5325,"ISN2004 / Lambert 2004",12,5324,53,65,-19,64.25,65.75,1700000,300000
5329,"Segara (Jakarta) / NEIEZ",12,4820,139,0,3.19228055555556,0.997,3900000,900000
5330,"Batavia (Jakarta) / NEIEZ",12,4813,139,0,3.19228055555556,0.997,3900000,900000
5331,"Makassar (Jakarta) / NEIEZ",12,4804,139,0,3.19228055555556,0.997,3900000,900000
5332,"ITRF2008",265,487
5337,"Aratu / UTM zone 25S",3,4208,2,0,-33,0.9996,500000,10000000
5340,"POSGAR 2007",1,488
5341,"POSGAR 2007",265,488
5342,"POSGAR 2007",266,488
5343,"POSGAR 2007 / Argentina 1",18,5340,2,-90,-72,1,1500000,0
5344,"POSGAR 2007 / Argentina 2",18,5340,2,-90,-69,1,2500000,0
5345,"POSGAR 2007 / Argentina 3",18,5340,2,-90,-66,1,3500000,0
5346,"POSGAR 2007 / Argentina 4",18,5340,2,-90,-63,1,4500000,0
5347,"POSGAR 2007 / Argentina 5",18,5340,2,-90,-60,1,5500000,0
5348,"POSGAR 2007 / Argentina 6",18,5340,2,-90,-57,1,6500000,0
5349,"POSGAR 2007 / Argentina 7",18,5340,2,-90,-54,1,7500000,0
5352,"MARGEN",265,489
5353,"MARGEN",266,489
5354,"MARGEN",1,489
5355,"MARGEN / UTM zone 20S",3,5354,2,0,-63,0.9996,500000,10000000
5356,"MARGEN / UTM zone 19S",3,5354,2,0,-69,0.9996,500000,10000000
5357,"MARGEN / UTM zone 21S",3,5354,2,0,-57,0.9996,500000,10000000
5358,"SIRGAS-Chile 2002",265,490
5359,"SIRGAS-Chile 2002",266,490
5360,"SIRGAS-Chile 2002",1,490
5361,"SIRGAS-Chile 2002 / UTM zone 19S",3,5360,2,0,-69,0.9996,500000,10000000
5362,"SIRGAS-Chile 2002 / UTM zone 18S",3,5360,2,0,-75,0.9996,500000,10000000
5363,"CR05",265,491
5364,"CR05",266,491
5365,"CR05",1,491
5367,"CR05 / CRTM05",49,5365,2,0,-84,0.9999,500000,0
5368,"MACARIO SOLIS",265,492
5369,"Peru96",265,493
5370,"MACARIO SOLIS",266,492
5371,"MACARIO SOLIS",1,492
5372,"Peru96",266,493
5373,"Peru96",1,493
5379,"SIRGAS-ROU98",265,494
5380,"SIRGAS-ROU98",266,494
5381,"SIRGAS-ROU98",1,494
5382,"SIRGAS-ROU98 / UTM zone 21S",3,5381,2,0,-57,0.9996,500000,10000000
5383,"SIRGAS-ROU98 / UTM zone 22S",3,5381,2,0,-51,0.9996,500000,10000000
5387,"Peru96 / UTM zone 18S",3,5373,2,0,-75,0.9996,500000,10000000
5389,"Peru96 / UTM zone 19S",3,5373,2,0,-69,0.9996,500000,10000000
5391,"SIRGAS_ES2007.8",265,495
5392,"SIRGAS_ES2007.8",266,495
5393,"SIRGAS_ES2007.8",1,495
5396,"SIRGAS 2000 / UTM zone 26S",3,4674,2,0,-27,0.9996,500000,10000000
5451,"Ocotepeque 1935",1,496
5456,"Ocotepeque 1935 / Costa Rica Norte",12,5451,27,10.4666666666667,-84.3333333333333,0.99995696,500000,271820.522
5457,"Ocotepeque 1935 / Costa Rica Sur",12,5451,27,9,-83.6666666666667,0.99995696,500000,327987.436
5459,"Ocotepeque 1935 / Guatemala Sur",12,5451,27,14.9,-90.3333333333333,0.99989906,500000,325992.681
5460,"Ocotepeque 1935 / El Salvador Lambert",12,5451,27,13.7833333333333,-89,0.99996704,500000,295809.184
5461,"Ocotepeque 1935 / Nicaragua Norte",12,5451,27,13.8666666666667,-85.5,0.99990314,500000,359891.816
5462,"Ocotepeque 1935 / Nicaragua Sur",12,5451,27,11.7333333333333,-85.5,0.99992228,500000,288876.327
5463,"SAD69 / UTM zone 17N",3,4618,2,0,-81,0.9996,500000,0
5464,"Sibun Gorge 1922",1,497
5467,"Panama-Colon 1911",1,498
5469,"Panama-Colon 1911 / Panama Lambert",12,5467,27,8.41666666666667,-80,0.99989909,500000,294865.303
5472,"Panama-Colon 1911 / Panama Polyconic",500,5467,499,8.25,-81,1000000,1092972.1
5479,"RSRGD2000 / MSLC2000",49,4764,53,-78,163,-76.6666666666667,-79.3333333333333,7000000,5000000
5480,"RSRGD2000 / BCLC2000",49,4764,53,-74.5,165,-73.6666666666667,-75.3333333333333,5000000,3000000
5481,"RSRGD2000 / PCLC2000",49,4764,53,-71.5,166,-70.6666666666667,-72.3333333333333,3000000,1000000
5482,"RSRGD2000 / RSPS2000",501,4764,473,-90,180,0.994,5000000,1000000
5487,"RGAF09",265,502
5488,"RGAF09",266,502
5489,"RGAF09",1,502
5490,"RGAF09 / UTM zone 20N",3,5489,2,0,-63,0.9996,500000,0
5498,"NAD83 + NAVD88 height",273,4269,5703
5499,"NAD83(HARN) + NAVD88 height",273,4152,5703
5500,"NAD83(NSRS2007) + NAVD88 height",273,4759,5703
5513,"S-JTSK / Krovak",30,4156,29,49.5,24.8333333333333,30.2881397527778,78.5,0.9999,0,0
5514,"S-JTSK / Krovak East North",12,4156,476,49.5,24.8333333333333,30.2881397527778,78.5,0.9999,0,0
5515,"S-JTSK/05 / Modified Krovak",30,5228,478,49.5,24.8333333333333,30.2881397222222,78.5,0.9999,5000000,5000000
5516,"S-JTSK/05 / Modified Krovak East North",12,5228,479,49.5,24.8333333333333,30.2881397222222,78.5,0.9999,5000000,5000000
5518,"CI1971 / Chatham Islands Map Grid",49,4672,2,-44,-176.5,1,350000,650000
5519,"CI1979 / Chatham Islands Map Grid",49,4673,2,-44,-176.5,1,350000,650000
5520,"DHDN / 3-degree Gauss-Kruger zone 1",18,4314,2,0,3,1,1500000,0
5523,"WGS 84 / Gabon TM 2011",12,4326,2,0,11.5,0.9996,1500000,5500000
5524,"Corrego Alegre 1961",1,504
5527,"SAD69(96)",1,505
5530,"SAD69(96) / Brazil Polyconic",12,5527,506,0,-54,5000000,10000000
5531,"SAD69(96) / UTM zone 21S",3,5527,2,0,-57,0.9996,500000,10000000
5533,"SAD69(96) / UTM zone 23S",3,5527,2,0,-45,0.9996,500000,10000000
5534,"SAD69(96) / UTM zone 24S",3,5527,2,0,-39,0.9996,500000,10000000
5535,"SAD69(96) / UTM zone 25S",3,5527,2,0,-33,0.9996,500000,10000000
5536,"Corrego Alegre 1961 / UTM zone 21S",3,5524,2,0,-57,0.9996,500000,10000000
5537,"Corrego Alegre 1961 / UTM zone 22S",3,5524,2,0,-51,0.9996,500000,10000000
5538,"Corrego Alegre 1961 / UTM zone 23S",3,5524,2,0,-45,0.9996,500000,10000000
5539,"Corrego Alegre 1961 / UTM zone 24S",3,5524,2,0,-39,0.9996,500000,10000000
5544,"PNG94",265,507
5545,"PNG94",266,507
5546,"PNG94",1,507
5550,"PNG94 / PNGMG94 zone 54",3,5546,2,0,141,0.9996,500000,10000000
5551,"PNG94 / PNGMG94 zone 55",3,5546,2,0,147,0.9996,500000,10000000
5552,"PNG94 / PNGMG94 zone 56",3,5546,2,0,153,0.9996,500000,10000000
5554,"ETRS89 / UTM zone 31N + DHHN92 height",273,25831,5783
5555,"ETRS89 / UTM zone 32N + DHHN92 height",273,25832,5783
5556,"ETRS89 / UTM zone 33N + DHHN92 height",273,25833,5783
5558,"UCS-2000",265,509
5559,"Ocotepeque 1935 / Guatemala Norte",12,5451,27,16.8166666666667,-90.3333333333333,0.99992226,500000,292209.579
5560,"UCS-2000",266,509
5561,"UCS-2000",1,509
5562,"UCS-2000 / Gauss-Kruger zone 4",18,5561,2,0,21,1,4500000,0
5563,"UCS-2000 / Gauss-Kruger zone 5",18,5561,2,0,27,1,5500000,0
5564,"UCS-2000 / Gauss-Kruger zone 6",18,5561,2,0,33,1,6500000,0
5565,"UCS-2000 / Gauss-Kruger zone 7",18,5561,2,0,39,1,7500000,0
5566,"UCS-2000 / Gauss-Kruger CM 21E",18,5561,2,0,21,1,500000,0
5567,"UCS-2000 / Gauss-Kruger CM 27E",18,5561,2,0,27,1,500000,0
5568,"UCS-2000 / Gauss-Kruger CM 33E",18,5561,2,0,33,1,500000,0
5569,"UCS-2000 / Gauss-Kruger CM 39E",18,5561,2,0,39,1,500000,0
5588,"NAD27 / New Brunswick Stereographic (NAD27)",511,4267,510,46.5,-66.5,0.999912,1000000,1000000
5589,"Sibun Gorge 1922 / Colony Grid",92,5464,512,17.0612419444444,-88.6318575,1,217259.26,445474.83
5591,"FEH2010",265,513
5592,"FEH2010",266,513
5593,"FEH2010",1,513
5596,"FEH2010 / Fehmarnbelt TM",3,5593,2,0,11.3333333333333,1,1000000,0
5597,"FCSVR10 height",272,514
5598,"FEH2010 / Fehmarnbelt TM + FCSVR10 height",273,5596,5597
5613,"RH2000 height",272,515
5616,"IGN 1988 LS height",272,720
5617,"IGN 1988 MG height",272,721
5619,"IGN 1988 SB height",272,722
5620,"IGN 1988 SM height",272,723
5621,"EVRF2007 height",272,572
5623,"NAD27 / Michigan East",72,4267,82,41.5,-83.6666666666667,0.999942857,500000,0
5624,"NAD27 / Michigan Old Central",72,4267,82,41.5,-85.75,0.999909091,500000,0
5625,"NAD27 / Michigan West",72,4267,82,41.5,-88.75,0.999909091,500000,0
5627,"ED50 / TM 6 NE",3,4230,2,0,6,0.9996,500000,0
5628,"SWEREF99 + RH2000 height",273,4619,5613
5629,"Moznet / UTM zone 38S",3,4130,2,0,45,0.9996,500000,10000000
5631,"Pulkovo 1942(58) / Gauss-Kruger zone 2 (E-N)",3,4179,2,0,9,1,2500000,0
5632,"PTRA08 / LCC Europe",49,5013,53,52,10,35,65,4000000,2800000
5633,"PTRA08 / LAEA Europe",150,5013,149,52,10,4321000,3210000
5634,"REGCAN95 / LCC Europe",49,4081,53,52,10,35,65,4000000,2800000
5635,"REGCAN95 / LAEA Europe",49,4081,149,52,10,4321000,3210000
5636,"TUREF / LAEA Europe",150,5252,149,52,10,4321000,3210000
5637,"TUREF / LCC Europe",49,5252,53,52,10,35,65,4000000,2800000
5638,"ISN2004 / LAEA Europe",150,5324,149,52,10,4321000,3210000
5639,"ISN2004 / LCC Europe",49,5324,53,52,10,35,65,4000000,2800000
5641,"SIRGAS 2000 / Brazil Mercator",12,4674,232,-2,-43,5000000,10000000
5643,"ED50 / SPBA LCC",3,4230,53,48,10,52.6666666666667,54.3333333333333,815000,0
5644,"RGR92 / UTM zone 39S",3,4627,2,0,51,0.9996,500000,10000000
5646,"NAD83 / Vermont (ftUS)",72,4269,82,42.5,-72.5,0.999964286,1640416.6667,0
5649,"ETRS89 / UTM zone 31N (zE-N)",3,4258,2,0,3,0.9996,31500000,0
5650,"ETRS89 / UTM zone 33N (zE-N)",3,4258,2,0,15,0.9996,33500000,0
5651,"ETRS89 / UTM zone 31N (N-zE)",49,4258,2,0,3,0.9996,31500000,0
5652,"ETRS89 / UTM zone 32N (N-zE)",49,4258,2,0,9,0.9996,32500000,0
5653,"ETRS89 / UTM zone 33N (N-zE)",49,4258,2,0,15,0.9996,33500000,0
5654,"NAD83(HARN) / Vermont (ftUS)",72,4152,82,42.5,-72.5,0.999964286,1640416.6667,0
5655,"NAD83(NSRS2007) / Vermont (ftUS)",72,4759,82,42.5,-72.5,0.999964286,1640416.6667,0
5659,"Monte Mario / TM Emilia-Romagna",12,4265,2,0,9,0.9996,500053,-3999820
5663,"Pulkovo 1942(58) / Gauss-Kruger zone 3 (E-N)",3,4179,2,0,15,1,3500000,0
5664,"Pulkovo 1942(83) / Gauss-Kruger zone 2 (E-N)",3,4178,2,0,9,1,2500000,0
5665,"Pulkovo 1942(83) / Gauss-Kruger zone 3 (E-N)",3,4178,2,0,15,1,3500000,0
5666,"PD/83 / 3-degree Gauss-Kruger zone 3 (E-N)",3,4746,2,0,9,1,3500000,0
5667,"PD/83 / 3-degree Gauss-Kruger zone 4 (E-N)",3,4746,2,0,12,1,4500000,0
5668,"RD/83 / 3-degree Gauss-Kruger zone 4 (E-N)",3,4745,2,0,12,1,4500000,0
5669,"RD/83 / 3-degree Gauss-Kruger zone 5 (E-N)",3,4745,2,0,15,1,5500000,0
5670,"Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 3 (E-N)",3,4179,2,0,9,1,3500000,0
5671,"Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 4 (E-N)",3,4179,2,0,12,1,4500000,0
5672,"Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 5 (E-N)",3,4179,2,0,15,1,5500000,0
5673,"Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 3 (E-N)",3,4178,2,0,9,1,3500000,0
5674,"Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 4 (E-N)",3,4178,2,0,12,1,4500000,0
5675,"Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 5 (E-N)",3,4178,2,0,15,1,5500000,0
5676,"DHDN / 3-degree Gauss-Kruger zone 2 (E-N)",3,4314,2,0,6,1,2500000,0
5677,"DHDN / 3-degree Gauss-Kruger zone 3 (E-N)",3,4314,2,0,9,1,3500000,0
5678,"DHDN / 3-degree Gauss-Kruger zone 4 (E-N)",3,4314,2,0,12,1,4500000,0
5679,"DHDN / 3-degree Gauss-Kruger zone 5 (E-N)",3,4314,2,0,15,1,5500000,0
5680,"DHDN / 3-degree Gauss-Kruger zone 1 (E-N)",3,4314,2,0,3,1,1500000,0
5681,"DB_REF",1,516
5682,"DB_REF / 3-degree Gauss-Kruger zone 2 (E-N)",3,5681,2,0,6,1,2500000,0
5683,"DB_REF / 3-degree Gauss-Kruger zone 3 (E-N)",3,5681,2,0,9,1,3500000,0
5684,"DB_REF / 3-degree Gauss-Kruger zone 4 (E-N)",3,5681,2,0,12,1,4500000,0
5685,"DB_REF / 3-degree Gauss-Kruger zone 5 (E-N)",3,5681,2,0,15,1,5500000,0
5698,"RGF93 v1 / Lambert-93 + NGF-IGN69 height",273,2154,5720
5699,"RGF93 v1 / Lambert-93 + NGF-IGN78 height",273,2154,5721
5700,"NZGD2000 / UTM zone 1S",3,4167,2,0,-177,0.9996,500000,10000000
5701,"ODN height",272,564
5702,"NGVD29 height (ftUS)",566,565
5703,"NAVD88 height",272,503
5707,"NTF (Paris) / Lambert zone I + NGF-IGN69 height",273,27571,5720
5708,"NTF (Paris) / Lambert zone IV + NGF-IGN78 height",273,27574,5721
5709,"NAP height",272,571
5710,"Ostend height",272,528
5711,"AHD height",272,690
5714,"MSL height",272,735
5717,"N60 height",272,271
5718,"RH70 height",272,563
5719,"NGF Lallemand height",272,569
5720,"NGF-IGN69 height",272,517
5721,"NGF-IGN78 height",272,518
5723,"JSLD69 height",272,570
5724,"PHD93 height",272,568
5730,"EVRF2000 height",272,567
5731,"Malin Head height",272,685
5732,"Belfast height",272,686
5740,"ODN Orkney height",272,680
5742,"Lerwick height",272,681
5746,"Stornoway height",272,682
5749,"St. Marys height",272,684
5750,"Douglas height",272,683
5755,"NGG1977 height",272,718
5756,"Martinique 1987 height",272,725
5757,"Guadeloupe 1988 height",272,719
5773,"EGM96 height",272,736
5774,"NG95 height",272,750
5776,"NN54 height",272,527
5782,"Alicante height",272,696
5783,"DHHN92 height",272,508
5792,"Danger 1950 height",272,728
5799,"DVR90 height",272,288
5825,"AGD66 / ACT Standard Grid",3,4202,2,-35.3177362777778,149.009294830556,1.000086,200000,600000
5828,"DB_REF",265,516
5830,"DB_REF",266,516
5836,"Yemen NGN96 / UTM zone 37N",3,4163,2,0,39,0.9996,500000,0
5837,"Yemen NGN96 / UTM zone 40N",3,4163,2,0,57,0.9996,500000,0
5839,"Peru96 / UTM zone 17S",3,5373,2,0,-81,0.9996,500000,10000000
5842,"WGS 84 / TM 12 SE",3,4326,2,0,12,0.9996,500000,10000000
5844,"RGRDC 2005 / Congo TM zone 30",12,4046,2,0,30,0.9999,500000,10000000
5845,"SWEREF99 TM + RH2000 height",273,3006,5613
5846,"SWEREF99 12 00 + RH2000 height",273,3007,5613
5847,"SWEREF99 13 30 + RH2000 height",273,3008,5613
5848,"SWEREF99 15 00 + RH2000 height",273,3009,5613
5849,"SWEREF99 16 30 + RH2000 height",273,3010,5613
5850,"SWEREF99 18 00 + RH2000 height",273,3011,5613
5851,"SWEREF99 14 15 + RH2000 height",273,3012,5613
5852,"SWEREF99 15 45 + RH2000 height",273,3013,5613
5853,"SWEREF99 17 15 + RH2000 height",273,3014,5613
5854,"SWEREF99 18 45 + RH2000 height",273,3015,5613
5855,"SWEREF99 20 15 + RH2000 height",273,3016,5613
5856,"SWEREF99 21 45 + RH2000 height",273,3017,5613
5857,"SWEREF99 23 15 + RH2000 height",273,3018,5613
5858,"SAD69(96) / UTM zone 22S",3,5527,2,0,-51,0.9996,500000,10000000
5875,"SAD69(96) / UTM zone 18S",3,5527,2,0,-75,0.9996,500000,10000000
5876,"SAD69(96) / UTM zone 19S",3,5527,2,0,-69,0.9996,500000,10000000
5877,"SAD69(96) / UTM zone 20S",3,5527,2,0,-63,0.9996,500000,10000000
5879,"Cadastre 1997 / UTM zone 38S",3,4475,2,0,45,0.9996,500000,10000000
5880,"SIRGAS 2000 / Brazil Polyconic",12,4674,506,0,-54,5000000,10000000
5884,"TGD2005",265,520
5885,"TGD2005",266,520
5886,"TGD2005",1,520
5887,"TGD2005 / Tonga Map Grid",3,5886,2,0,-177,0.9996,1500000,5000000
5896,"VN-2000 / TM-3 zone 481",3,4756,2,0,102,0.9999,500000,0
5897,"VN-2000 / TM-3 zone 482",3,4756,2,0,105,0.9999,500000,0
5898,"VN-2000 / TM-3 zone 491",3,4756,2,0,108,0.9999,500000,0
5899,"VN-2000 / TM-3 107-45",3,4756,2,0,107.75,0.9999,500000,0
5921,"WGS 84 / EPSG Arctic Regional zone A1",3,4326,53,81.317226,-111,85,77,0,0
5922,"WGS 84 / EPSG Arctic Regional zone A2",3,4326,53,81.317226,-39,85,77,0,0
5923,"WGS 84 / EPSG Arctic Regional zone A3",3,4326,53,81.317226,33,85,77,0,0
5924,"WGS 84 / EPSG Arctic Regional zone A4",3,4326,53,81.317226,105,85,77,0,0
5925,"WGS 84 / EPSG Arctic Regional zone A5",3,4326,53,81.317226,177,85,77,0,0
5926,"WGS 84 / EPSG Arctic Regional zone B1",3,4326,53,73.1557408611111,-111,77,69,0,0
5927,"WGS 84 / EPSG Arctic Regional zone B2",3,4326,53,73.1557408611111,-39,77,69,0,0
5928,"WGS 84 / EPSG Arctic Regional zone B3",3,4326,53,73.1557408611111,33,77,69,0,0
5929,"WGS 84 / EPSG Arctic Regional zone B4",3,4326,53,73.1557408611111,105,77,69,0,0
5930,"WGS 84 / EPSG Arctic Regional zone B5",3,4326,53,73.1557408611111,177,77,69,0,0
5931,"WGS 84 / EPSG Arctic Regional zone C1",3,4326,53,65.1012708888889,-111,69,61,0,0
5932,"WGS 84 / EPSG Arctic Regional zone C2",3,4326,53,65.1012708888889,-39,69,61,0,0
5933,"WGS 84 / EPSG Arctic Regional zone C3",3,4326,53,65.1012708888889,33,69,61,0,0
5934,"WGS 84 / EPSG Arctic Regional zone C4",3,4326,53,65.1012708888889,105,69,61,0,0
5935,"WGS 84 / EPSG Arctic Regional zone C5",3,4326,53,65.1012708888889,177,69,61,0,0
5936,"WGS 84 / EPSG Alaska Polar Stereographic",250,4326,473,90,-150,0.994,2000000,2000000
5937,"WGS 84 / EPSG Canada Polar Stereographic",251,4326,473,90,-100,0.994,2000000,2000000
5938,"WGS 84 / EPSG Greenland Polar Stereographic",521,4326,473,90,-33,0.994,2000000,2000000
5939,"WGS 84 / EPSG Norway Polar Stereographic",522,4326,473,90,18,0.994,2000000,2000000
5940,"WGS 84 / EPSG Russia Polar Stereographic",523,4326,473,90,105,0.994,2000000,2000000
5941,"NN2000 height",272,524
5942,"ETRS89 + NN2000 height",273,4258,5941
5945,"ETRS89 / NTM zone 5 + NN2000 height",273,5105,5941
5946,"ETRS89 / NTM zone 6 + NN2000 height",273,5106,5941
5947,"ETRS89 / NTM zone 7 + NN2000 height",273,5107,5941
5948,"ETRS89 / NTM zone 8 + NN2000 height",273,5108,5941
5949,"ETRS89 / NTM zone 9 + NN2000 height",273,5109,5941
5950,"ETRS89 / NTM zone 10 + NN2000 height",273,5110,5941
5951,"ETRS89 / NTM zone 11 + NN2000 height",273,5111,5941
5952,"ETRS89 / NTM zone 12 + NN2000 height",273,5112,5941
5953,"ETRS89 / NTM zone 13 + NN2000 height",273,5113,5941
5954,"ETRS89 / NTM zone 14 + NN2000 height",273,5114,5941
5955,"ETRS89 / NTM zone 15 + NN2000 height",273,5115,5941
5956,"ETRS89 / NTM zone 16 + NN2000 height",273,5116,5941
5957,"ETRS89 / NTM zone 17 + NN2000 height",273,5117,5941
5958,"ETRS89 / NTM zone 18 + NN2000 height",273,5118,5941
5959,"ETRS89 / NTM zone 19 + NN2000 height",273,5119,5941
5960,"ETRS89 / NTM zone 20 + NN2000 height",273,5120,5941
5961,"ETRS89 / NTM zone 21 + NN2000 height",273,5121,5941
5962,"ETRS89 / NTM zone 22 + NN2000 height",273,5122,5941
5963,"ETRS89 / NTM zone 23 + NN2000 height",273,5123,5941
5964,"ETRS89 / NTM zone 24 + NN2000 height",273,5124,5941
5965,"ETRS89 / NTM zone 25 + NN2000 height",273,5125,5941
5966,"ETRS89 / NTM zone 26 + NN2000 height",273,5126,5941
5967,"ETRS89 / NTM zone 27 + NN2000 height",273,5127,5941
5968,"ETRS89 / NTM zone 28 + NN2000 height",273,5128,5941
5969,"ETRS89 / NTM zone 29 + NN2000 height",273,5129,5941
5970,"ETRS89 / NTM zone 30 + NN2000 height",273,5130,5941
5971,"ETRS89 / UTM zone 31N + NN2000 height",273,25831,5941
5972,"ETRS89 / UTM zone 32N + NN2000 height",273,25832,5941
5973,"ETRS89 / UTM zone 33N + NN2000 height",273,25833,5941
5974,"ETRS89 / UTM zone 34N + NN2000 height",273,25834,5941
5975,"ETRS89 / UTM zone 35N + NN2000 height",273,25835,5941
5976,"ETRS89 / UTM zone 36N + NN2000 height",273,25836,5941
6050,"GR96 / EPSG Arctic zone 1-25",3,4747,53,85.4371183333333,-30,87,83.6666666666667,25500000,1500000
6051,"GR96 / EPSG Arctic zone 2-18",3,4747,53,82.0584248888889,-52,83.6666666666667,80.3333333333333,18500000,2500000
6052,"GR96 / EPSG Arctic zone 2-20",3,4747,53,82.0584248888889,-12,83.6666666666667,80.3333333333333,20500000,2500000
6053,"GR96 / EPSG Arctic zone 3-29",3,4747,53,78.7073375277778,-69,80.3333333333333,77,29500000,3500000
6054,"GR96 / EPSG Arctic zone 3-31",3,4747,53,78.7073375277778,-39,80.3333333333333,77,31500000,3500000
6055,"GR96 / EPSG Arctic zone 3-33",3,4747,53,78.7073375277778,-10,80.3333333333333,77,33500000,3500000
6056,"GR96 / EPSG Arctic zone 4-20",3,4747,53,75.3644033055556,-64,77,73.6666666666667,20500000,4500000
6057,"GR96 / EPSG Arctic zone 4-22",3,4747,53,75.3644033055556,-39,77,73.6666666666667,22500000,4500000
6058,"GR96 / EPSG Arctic zone 4-24",3,4747,53,75.3644033055556,-14,77,73.6666666666667,24500000,4500000
6059,"GR96 / EPSG Arctic zone 5-41",3,4747,53,72.0250091944445,-62,73.6666666666667,70.3333333333333,41500000,5500000
6060,"GR96 / EPSG Arctic zone 5-43",3,4747,53,72.0250091944445,-42,73.6666666666667,70.3333333333333,43500000,5500000
6061,"GR96 / EPSG Arctic zone 5-45",3,4747,53,72.0250091944445,-22,73.6666666666667,70.3333333333333,45500000,5500000
6062,"GR96 / EPSG Arctic zone 6-26",3,4747,53,68.6874755555556,-56,70.3333333333333,67,26500000,6500000
6063,"GR96 / EPSG Arctic zone 6-28",3,4747,53,68.6874755555556,-38,70.3333333333333,67,28500000,6500000
6064,"GR96 / EPSG Arctic zone 6-30",3,4747,53,68.6874755555556,-20,70.3333333333333,67,30500000,6500000
6065,"GR96 / EPSG Arctic zone 7-11",3,4747,53,65.3510393055555,-51,67,63.6666666666667,11500000,7500000
6066,"GR96 / EPSG Arctic zone 7-13",3,4747,53,65.3510393055555,-34,67,63.6666666666667,13500000,7500000
6067,"GR96 / EPSG Arctic zone 8-20",3,4747,53,62.0153068888889,-52,63.6666666666667,60.3333333333333,20500000,8500000
6068,"GR96 / EPSG Arctic zone 8-22",3,4747,53,62.0153068888889,-37,63.6666666666667,60.3333333333333,22500000,8500000
6069,"ETRS89 / EPSG Arctic zone 2-22",3,4258,53,82.0584248888889,16,83.6666666666667,80.3333333333333,22500000,2500000
6070,"ETRS89 / EPSG Arctic zone 3-11",3,4258,53,78.7073375277778,21,80.3333333333333,77,11500000,3500000
6071,"ETRS89 / EPSG Arctic zone 4-26",3,4258,53,75.3644033055556,10,77,73.6666666666667,26500000,4500000
6072,"ETRS89 / EPSG Arctic zone 4-28",3,4258,53,75.3644033055556,34,77,73.6666666666667,28500000,4500000
6073,"ETRS89 / EPSG Arctic zone 5-11",3,4258,53,72.0250091944445,14,73.6666666666667,70.3333333333333,11500000,5500000
6074,"ETRS89 / EPSG Arctic zone 5-13",3,4258,53,72.0250091944445,34,73.6666666666667,70.3333333333333,13500000,5500000
6075,"WGS 84 / EPSG Arctic zone 2-24",3,4326,53,82.0584248888889,53,83.6666666666667,80.3333333333333,24500000,2500000
6076,"WGS 84 / EPSG Arctic zone 2-26",3,4326,53,82.0584248888889,93,83.6666666666667,80.3333333333333,26500000,2500000
6077,"WGS 84 / EPSG Arctic zone 3-13",3,4326,53,78.7073375277778,52,80.3333333333333,77,13500000,3500000
6078,"WGS 84 / EPSG Arctic zone 3-15",3,4326,53,78.7073375277778,83,80.3333333333333,77,15500000,3500000
6079,"WGS 84 / EPSG Arctic zone 3-17",3,4326,53,78.7073375277778,114,80.3333333333333,77,17500000,3500000
6080,"WGS 84 / EPSG Arctic zone 3-19",3,4326,53,78.7073375277778,145,80.3333333333333,77,19500000,3500000
6081,"WGS 84 / EPSG Arctic zone 4-30",3,4326,53,75.3644033055556,58,77,73.6666666666667,30500000,4500000
6082,"WGS 84 / EPSG Arctic zone 4-32",3,4326,53,75.3644033055556,82,77,73.6666666666667,32500000,4500000
6083,"WGS 84 / EPSG Arctic zone 4-34",3,4326,53,75.3644033055556,106,77,73.6666666666667,34500000,4500000
6084,"WGS 84 / EPSG Arctic zone 4-36",3,4326,53,75.3644033055556,130,77,73.6666666666667,36500000,4500000
6085,"WGS 84 / EPSG Arctic zone 4-38",3,4326,53,75.3644033055556,154,77,73.6666666666667,38500000,4500000
6086,"WGS 84 / EPSG Arctic zone 4-40",3,4326,53,75.3644033055556,179,77,73.6666666666667,40500000,4500000
6087,"WGS 84 / EPSG Arctic zone 5-15",3,4326,53,72.0250091944445,54,73.6666666666667,70.3333333333333,15500000,5500000
6088,"WGS 84 / EPSG Arctic zone 5-17",3,4326,53,72.0250091944445,74,73.6666666666667,70.3333333333333,17500000,5500000
6089,"WGS 84 / EPSG Arctic zone 5-19",3,4326,53,72.0250091944445,95,73.6666666666667,70.3333333333333,19500000,5500000
6090,"WGS 84 / EPSG Arctic zone 5-21",3,4326,53,72.0250091944445,116,73.6666666666667,70.3333333333333,21500000,5500000
6091,"WGS 84 / EPSG Arctic zone 5-23",3,4326,53,72.0250091944445,137,73.6666666666667,70.3333333333333,23500000,5500000
6092,"WGS 84 / EPSG Arctic zone 5-25",3,4326,53,72.0250091944445,158,73.6666666666667,70.3333333333333,25500000,5500000
6093,"WGS 84 / EPSG Arctic zone 5-27",3,4326,53,72.0250091944445,179,73.6666666666667,70.3333333333333,27500000,5500000
6094,"NAD83(NSRS2007) / EPSG Arctic zone 5-29",3,4759,53,72.0250091944445,-163,73.6666666666667,70.3333333333333,29500000,5500000
6095,"NAD83(NSRS2007) / EPSG Arctic zone 5-31",3,4759,53,72.0250091944445,-147,73.6666666666667,70.3333333333333,31500000,5500000
6096,"NAD83(NSRS2007) / EPSG Arctic zone 6-14",3,4759,53,68.6874755555556,-165,70.3333333333333,67,14500000,6500000
6097,"NAD83(NSRS2007) / EPSG Arctic zone 6-16",3,4759,53,68.6874755555556,-147,70.3333333333333,67,16500000,6500000
6098,"NAD83(CSRS) / EPSG Arctic zone 1-23",3,4617,53,85.4371183333333,-90,87,83.6666666666667,23500000,1500000
6099,"NAD83(CSRS) / EPSG Arctic zone 2-14",3,4617,53,82.0584248888889,-115,83.6666666666667,80.3333333333333,14500000,2500000
6100,"NAD83(CSRS) / EPSG Arctic zone 2-16",3,4617,53,82.0584248888889,-75,83.6666666666667,80.3333333333333,16500000,2500000
6101,"NAD83(CSRS) / EPSG Arctic zone 3-25",3,4617,53,78.7073375277778,-129,80.3333333333333,77,25500000,3500000
6102,"NAD83(CSRS) / EPSG Arctic zone 3-27",3,4617,53,78.7073375277778,-99,80.3333333333333,77,27500000,3500000
6103,"NAD83(CSRS) / EPSG Arctic zone 3-29",3,4617,53,78.7073375277778,-69,80.3333333333333,77,29500000,3500000
6104,"NAD83(CSRS) / EPSG Arctic zone 4-14",3,4617,53,75.3644033055556,-129,77,73.6666666666667,14500000,4500000
6105,"NAD83(CSRS) / EPSG Arctic zone 4-16",3,4617,53,75.3644033055556,-104,77,73.6666666666667,16500000,4500000
6106,"NAD83(CSRS) / EPSG Arctic zone 4-18",3,4617,53,75.3644033055556,-79,77,73.6666666666667,18500000,4500000
6107,"NAD83(CSRS) / EPSG Arctic zone 5-33",3,4617,53,72.0250091944445,-131,73.6666666666667,70.3333333333333,33500000,5500000
6108,"NAD83(CSRS) / EPSG Arctic zone 5-35",3,4617,53,72.0250091944445,-111,73.6666666666667,70.3333333333333,35500000,5500000
6109,"NAD83(CSRS) / EPSG Arctic zone 5-37",3,4617,53,72.0250091944445,-91,73.6666666666667,70.3333333333333,37500000,5500000
6110,"NAD83(CSRS) / EPSG Arctic zone 5-39",3,4617,53,72.0250091944445,-71,73.6666666666667,70.3333333333333,39500000,5500000
6111,"NAD83(CSRS) / EPSG Arctic zone 6-18",3,4617,53,68.6874755555556,-132,70.3333333333333,67,18500000,6500000
6112,"NAD83(CSRS) / EPSG Arctic zone 6-20",3,4617,53,68.6874755555556,-113,70.3333333333333,67,20500000,6500000
6113,"NAD83(CSRS) / EPSG Arctic zone 6-22",3,4617,53,68.6874755555556,-94,70.3333333333333,67,22500000,6500000
6114,"NAD83(CSRS) / EPSG Arctic zone 6-24",3,4617,53,68.6874755555556,-75,70.3333333333333,67,24500000,6500000
6115,"WGS 84 / EPSG Arctic zone 1-27",3,4326,53,85.4371183333333,30,87,83.6666666666667,27500000,1500000
6116,"WGS 84 / EPSG Arctic zone 1-29",3,4326,53,85.4371183333333,90,87,83.6666666666667,29500000,1500000
6117,"WGS 84 / EPSG Arctic zone 1-31",3,4326,53,85.4371183333333,150,87,83.6666666666667,31500000,1500000
6118,"WGS 84 / EPSG Arctic zone 1-21",3,4326,53,85.4371183333333,-150,87,83.6666666666667,21500000,1500000
6119,"WGS 84 / EPSG Arctic zone 2-28",3,4326,53,82.0584248888889,133,83.6666666666667,80.3333333333333,28500000,2500000
6120,"WGS 84 / EPSG Arctic zone 2-10",3,4326,53,82.0584248888889,166,83.6666666666667,80.3333333333333,10500000,2500000
6121,"WGS 84 / EPSG Arctic zone 2-12",3,4326,53,82.0584248888889,-154,83.6666666666667,80.3333333333333,12500000,2500000
6122,"WGS 84 / EPSG Arctic zone 3-21",3,4326,53,78.7073375277778,176,80.3333333333333,77,21500000,3500000
6123,"WGS 84 / EPSG Arctic zone 3-23",3,4326,53,78.7073375277778,-153,80.3333333333333,77,23500000,3500000
6124,"WGS 84 / EPSG Arctic zone 4-12",3,4326,53,75.3644033055556,-155,77,73.6666666666667,12500000,4500000
6125,"ETRS89 / EPSG Arctic zone 5-47",3,4258,53,72.0250091944445,-5,73.6666666666667,70.3333333333333,47500000,5500000
6128,"Grand Cayman National Grid 1959",525,4723,80,0,-81,0.9996,1640419.9475,0
6129,"Sister Islands National Grid 1961",525,4726,80,0,-81,0.9996,1640419.9475,0
6130,"GCVD54 height (ft)",627,694
6131,"LCVD61 height (ft)",627,695
6132,"CBVD61 height (ft)",627,693
6133,"CIGD11",265,526
6134,"CIGD11",266,526
6135,"CIGD11",1,526
6144,"ETRS89 + NN54 height",273,4258,5776
6145,"ETRS89 / NTM zone 5 + NN54 height",273,5105,5776
6146,"ETRS89 / NTM zone 6 + NN54 height",273,5106,5776
6147,"ETRS89 / NTM zone 7 + NN54 height",273,5107,5776
6148,"ETRS89 / NTM zone 8 + NN54 height",273,5108,5776
6149,"ETRS89 / NTM zone 9 + NN54 height",273,5109,5776
6150,"ETRS89 / NTM zone 10 + NN54 height",273,5110,5776
6151,"ETRS89 / NTM zone 11 + NN54 height",273,5111,5776
6152,"ETRS89 / NTM zone 12 + NN54 height",273,5112,5776
6153,"ETRS89 / NTM zone 13 + NN54 height",273,5113,5776
6154,"ETRS89 / NTM zone 14 + NN54 height",273,5114,5776
6155,"ETRS89 / NTM zone 15 + NN54 height",273,5115,5776
6156,"ETRS89 / NTM zone 16 + NN54 height",273,5116,5776
6157,"ETRS89 / NTM zone 17 + NN54 height",273,5117,5776
6158,"ETRS89 / NTM zone 18 + NN54 height",273,5118,5776
6159,"ETRS89 / NTM zone 19 + NN54 height",273,5119,5776
6160,"ETRS89 / NTM zone 20 + NN54 height",273,5120,5776
6161,"ETRS89 / NTM zone 21 + NN54 height",273,5121,5776
6162,"ETRS89 / NTM zone 22 + NN54 height",273,5122,5776
6163,"ETRS89 / NTM zone 23 + NN54 height",273,5123,5776
6164,"ETRS89 / NTM zone 24 + NN54 height",273,5124,5776
6165,"ETRS89 / NTM zone 25 + NN54 height",273,5125,5776
6166,"ETRS89 / NTM zone 26 + NN54 height",273,5126,5776
6167,"ETRS89 / NTM zone 27 + NN54 height",273,5127,5776
6168,"ETRS89 / NTM zone 28 + NN54 height",273,5128,5776
6169,"ETRS89 / NTM zone 29 + NN54 height",273,5129,5776
6170,"ETRS89 / NTM zone 30 + NN54 height",273,5130,5776
6171,"ETRS89 / UTM zone 31N + NN54 height",273,25831,5776
6172,"ETRS89 / UTM zone 32N + NN54 height",273,25832,5776
6173,"ETRS89 / UTM zone 33N + NN54 height",273,25833,5776
6174,"ETRS89 / UTM zone 34N + NN54 height",273,25834,5776
6175,"ETRS89 / UTM zone 35N + NN54 height",273,25835,5776
6176,"ETRS89 / UTM zone 36N + NN54 height",273,25836,5776
6190,"BD72 / Belgian Lambert 72 + Ostend height",273,31370,5710
6201,"NAD27 / Michigan Central",72,4267,529,43.3166666666667,-84.3333333333333,44.1833333333333,45.7,2000000,0,1.0000382
6202,"NAD27 / Michigan South",72,4267,529,41.5,-84.3333333333333,42.1,43.6666666666667,2000000,0,1.0000382
6204,"Macedonia State Coordinate System",276,3906,2,0,21,0.9999,500000,0
6207,"Nepal 1981",1,530
6210,"SIRGAS 2000 / UTM zone 23N",3,4674,2,0,-45,0.9996,500000,0
6211,"SIRGAS 2000 / UTM zone 24N",3,4674,2,0,-39,0.9996,500000,0
6244,"MAGNA-SIRGAS / Arauca urban grid",49,4686,531,7.08760639166667,-70.7583096555555,1035263.443,1275526.621,100
6245,"MAGNA-SIRGAS / Armenia urban grid",49,4686,531,4.532325,-75.6734891666667,1155824.666,993087.465,1470
6246,"MAGNA-SIRGAS / Barranquilla urban grid",49,4686,531,10.9231830833333,-74.8343313333333,917264.406,1699839.935,100
6247,"MAGNA-SIRGAS / Bogota urban grid",49,4686,531,4.68048611111111,-74.1465916666667,92334.879,109320.965,2550
6248,"MAGNA-SIRGAS / Bucaramanga urban grid",49,4686,531,7.07888714166667,-73.1973432222222,1097241.305,1274642.278,931
6249,"MAGNA-SIRGAS / Cali urban grid",49,4686,531,3.44188333333333,-76.5205625,1061900.18,872364.63,1000
6250,"MAGNA-SIRGAS / Cartagena urban grid",49,4686,531,10.3970475,-75.5112069444444,842981.41,1641887.09,0
6251,"MAGNA-SIRGAS / Cucuta urban grid",49,4686,531,7.88893673611111,-72.50287095,842805.406,1364404.57,308
6252,"MAGNA-SIRGAS / Florencia urban grid",49,4686,531,1.62101229444444,-75.6191176027778,1162300.348,671068.716,300
6253,"MAGNA-SIRGAS / Ibague urban grid",49,4686,531,4.41941282777778,-75.1799259333333,877634.33,980541.348,1100
6254,"MAGNA-SIRGAS / Inirida urban grid",49,4686,531,3.84543818333333,-67.9052320888889,1019177.687,491791.326,96
6255,"MAGNA-SIRGAS / Leticia urban grid",49,4686,531,-4.19768404722222,-69.9428110583333,25978.217,27501.365,89.7
6256,"MAGNA-SIRGAS / Manizales urban grid",49,4686,531,5.06815388888889,-75.5110947222222,1173727.04,1052391.13,2100
6257,"MAGNA-SIRGAS / Medellin urban grid",49,4686,531,6.22920888888889,-75.5648869444444,835378.647,1180816.875,1510
6258,"MAGNA-SIRGAS / Mitu urban grid",49,4686,531,1.24996936666667,-70.2354616555556,1093717.398,629997.236,170
6259,"MAGNA-SIRGAS / Mocoa urban grid",49,4686,531,1.14002335833333,-76.6510212194444,1047467.388,617828.474,655.2
6260,"MAGNA-SIRGAS / Monteria urban grid",49,4686,531,8.77308575555556,-75.8795533305556,1131814.934,1462131.119,15
6261,"MAGNA-SIRGAS / Neiva urban grid",49,4686,531,2.94241505555556,-75.2964367222222,864476.923,817199.827,430
6262,"MAGNA-SIRGAS / Pasto urban grid",49,4686,531,1.20098951388889,-77.2531256333333,980469.695,624555.332,2530
6263,"MAGNA-SIRGAS / Pereira urban grid",49,4686,531,4.81359361111111,-75.6939513888889,1153492.012,1024195.255,1500
6264,"MAGNA-SIRGAS / Popayan urban grid",49,4686,531,2.45615988333333,-76.6060916361111,1052430.525,763366.548,1740
6265,"MAGNA-SIRGAS / Puerto Carreno urban grid",49,4686,531,6.18072141388889,-67.5007502472222,1063834.703,1175257.481,51.58
6266,"MAGNA-SIRGAS / Quibdo urban grid",49,4686,531,5.69424766111111,-76.6507538583333,1047273.617,1121443.09,44
6267,"MAGNA-SIRGAS / Riohacha urban grid",49,4686,531,11.5369133277778,-72.9027688694444,1128154.73,1767887.914,6
6268,"MAGNA-SIRGAS / San Andres urban grid",49,4686,531,12.523794325,-81.72937595,820439.298,1877357.828,6
6269,"MAGNA-SIRGAS / San Jose del Guaviare urban grid",49,4686,531,2.56407894166667,-72.640033325,1159876.62,775380.342,185
6270,"MAGNA-SIRGAS / Santa Marta urban grid",49,4686,531,11.2196430555556,-74.2250052777778,983892.409,1732533.518,29
6271,"MAGNA-SIRGAS / Sucre urban grid",49,4686,531,8.81055036666667,-74.722466825,929043.607,1466125.658,20
6272,"MAGNA-SIRGAS / Tunja urban grid",49,4686,531,5.53419473888889,-73.3519389,1080514.91,1103772.028,2800
6273,"MAGNA-SIRGAS / Valledupar urban grid",49,4686,531,10.4472611111111,-73.2465713888889,1090979.66,1647208.93,200
6274,"MAGNA-SIRGAS / Villavicencio urban grid",49,4686,531,4.1553751,-73.6244859861111,1050678.757,950952.124,427.19
6275,"MAGNA-SIRGAS / Yopal urban grid",49,4686,531,5.35392722222222,-72.4200402777778,851184.177,1083954.137,300
6307,"NAD83(CORS96) / Puerto Rico and Virgin Is.",12,6783,53,17.8333333333333,-66.4333333333333,18.4333333333333,18.0333333333333,200000,200000
6309,"CGRS93",265,533
6310,"CGRS93",266,533
6311,"CGRS93",1,533
6312,"CGRS93 / Cyprus Local Transverse Mercator",3,6311,2,0,33,0.99995,200000,-3500000
6316,"MGI 1901 / Balkans zone 7",276,3906,2,0,21,0.9999,7500000,0
6317,"NAD83(2011)",265,534
6318,"NAD83(2011)",1,534
6319,"NAD83(2011)",266,534
6320,"NAD83(PA11)",265,535
6321,"NAD83(PA11)",266,535
6322,"NAD83(PA11)",1,535
6323,"NAD83(MA11)",265,536
6324,"NAD83(MA11)",266,536
6325,"NAD83(MA11)",1,536
6328,"NAD83(2011) / UTM zone 59N",3,6318,2,0,171,0.9996,500000,0
6329,"NAD83(2011) / UTM zone 60N",3,6318,2,0,177,0.9996,500000,0
6330,"NAD83(2011) / UTM zone 1N",3,6318,2,0,-177,0.9996,500000,0
6331,"NAD83(2011) / UTM zone 2N",3,6318,2,0,-171,0.9996,500000,0
6332,"NAD83(2011) / UTM zone 3N",3,6318,2,0,-165,0.9996,500000,0
6333,"NAD83(2011) / UTM zone 4N",3,6318,2,0,-159,0.9996,500000,0
6334,"NAD83(2011) / UTM zone 5N",3,6318,2,0,-153,0.9996,500000,0
6335,"NAD83(2011) / UTM zone 6N",3,6318,2,0,-147,0.9996,500000,0
6336,"NAD83(2011) / UTM zone 7N",3,6318,2,0,-141,0.9996,500000,0
6337,"NAD83(2011) / UTM zone 8N",3,6318,2,0,-135,0.9996,500000,0
6338,"NAD83(2011) / UTM zone 9N",3,6318,2,0,-129,0.9996,500000,0
6339,"NAD83(2011) / UTM zone 10N",3,6318,2,0,-123,0.9996,500000,0
6340,"NAD83(2011) / UTM zone 11N",3,6318,2,0,-117,0.9996,500000,0
6341,"NAD83(2011) / UTM zone 12N",3,6318,2,0,-111,0.9996,500000,0
6342,"NAD83(2011) / UTM zone 13N",3,6318,2,0,-105,0.9996,500000,0
6343,"NAD83(2011) / UTM zone 14N",3,6318,2,0,-99,0.9996,500000,0
6344,"NAD83(2011) / UTM zone 15N",3,6318,2,0,-93,0.9996,500000,0
6345,"NAD83(2011) / UTM zone 16N",3,6318,2,0,-87,0.9996,500000,0
6346,"NAD83(2011) / UTM zone 17N",3,6318,2,0,-81,0.9996,500000,0
6347,"NAD83(2011) / UTM zone 18N",3,6318,2,0,-75,0.9996,500000,0
6348,"NAD83(2011) / UTM zone 19N",3,6318,2,0,-69,0.9996,500000,0
6349,"NAD83(2011) + NAVD88 height",273,6318,5703
6350,"NAD83(2011) / Conus Albers",12,6318,142,23,-96,29.5,45.5,0,0
6351,"NAD83(2011) / EPSG Arctic zone 5-29",3,6318,53,72.0250091944445,-163,73.6666666666667,70.3333333333333,29500000,5500000
6352,"NAD83(2011) / EPSG Arctic zone 5-31",3,6318,53,72.0250091944445,-147,73.6666666666667,70.3333333333333,31500000,5500000
6353,"NAD83(2011) / EPSG Arctic zone 6-14",3,6318,53,68.6874755555556,-165,70.3333333333333,67,14500000,6500000
6354,"NAD83(2011) / EPSG Arctic zone 6-16",3,6318,53,68.6874755555556,-147,70.3333333333333,67,16500000,6500000
6355,"NAD83(2011) / Alabama East",12,6318,2,30.5,-85.8333333333333,0.99996,200000,0
6356,"NAD83(2011) / Alabama West",12,6318,2,30,-87.5,0.999933333,600000,0
6360,"NAVD88 height (ftUS)",566,503
6362,"Mexico ITRF92 / LCC",49,4483,53,12,-102,17.5,29.5,2500000,0
6363,"Mexico ITRF2008",265,537
6364,"Mexico ITRF2008",266,537
6365,"Mexico ITRF2008",1,537
6366,"Mexico ITRF2008 / UTM zone 11N",3,6365,2,0,-117,0.9996,500000,0
6367,"Mexico ITRF2008 / UTM zone 12N",3,6365,2,0,-111,0.9996,500000,0
6368,"Mexico ITRF2008 / UTM zone 13N",3,6365,2,0,-105,0.9996,500000,0
6369,"Mexico ITRF2008 / UTM zone 14N",3,6365,2,0,-99,0.9996,500000,0
6370,"Mexico ITRF2008 / UTM zone 15N",3,6365,2,0,-93,0.9996,500000,0
6371,"Mexico ITRF2008 / UTM zone 16N",3,6365,2,0,-87,0.9996,500000,0
6372,"Mexico ITRF2008 / LCC",49,6365,53,12,-102,17.5,29.5,2500000,0
6381,"UCS-2000 / Ukraine TM zone 7",18,5561,2,0,21,1,300000,0
6382,"UCS-2000 / Ukraine TM zone 8",18,5561,2,0,24,1,300000,0
6383,"UCS-2000 / Ukraine TM zone 9",18,5561,2,0,27,1,300000,0
6384,"UCS-2000 / Ukraine TM zone 10",18,5561,2,0,30,1,300000,0
6385,"UCS-2000 / Ukraine TM zone 11",18,5561,2,0,33,1,300000,0
6386,"UCS-2000 / Ukraine TM zone 12",18,5561,2,0,36,1,300000,0
6387,"UCS-2000 / Ukraine TM zone 13",18,5561,2,0,39,1,300000,0
6391,"Cayman Islands National Grid 2011",525,6135,83,19.3333333333333,-80.5666666666667,19.3333333333333,19.7,2950000,1900000
6393,"NAD83(2011) / Alaska Albers",12,6318,142,50,-154,55,65,0,0
6394,"NAD83(2011) / Alaska zone 1",12,6318,164,57,-133.666666666667,323.130102361111,323.130102361111,0.9999,5000000,-5000000
6395,"NAD83(2011) / Alaska zone 2",12,6318,2,54,-142,0.9999,500000,0
6396,"NAD83(2011) / Alaska zone 3",12,6318,2,54,-146,0.9999,500000,0
6397,"NAD83(2011) / Alaska zone 4",12,6318,2,54,-150,0.9999,500000,0
6398,"NAD83(2011) / Alaska zone 5",12,6318,2,54,-154,0.9999,500000,0
6399,"NAD83(2011) / Alaska zone 6",12,6318,2,54,-158,0.9999,500000,0
6400,"NAD83(2011) / Alaska zone 7",12,6318,2,54,-162,0.9999,500000,0
6401,"NAD83(2011) / Alaska zone 8",12,6318,2,54,-166,0.9999,500000,0
6402,"NAD83(2011) / Alaska zone 9",12,6318,2,54,-170,0.9999,500000,0
6403,"NAD83(2011) / Alaska zone 10",12,6318,53,51,-176,53.8333333333333,51.8333333333333,1000000,0
6404,"NAD83(2011) / Arizona Central",12,6318,2,31,-111.916666666667,0.9999,213360,0
6405,"NAD83(2011) / Arizona Central (ft)",81,6318,80,31,-111.916666666667,0.9999,700000,0
6406,"NAD83(2011) / Arizona East",12,6318,2,31,-110.166666666667,0.9999,213360,0
6407,"NAD83(2011) / Arizona East (ft)",81,6318,80,31,-110.166666666667,0.9999,700000,0
6408,"NAD83(2011) / Arizona West",12,6318,2,31,-113.75,0.999933333,213360,0
6409,"NAD83(2011) / Arizona West (ft)",81,6318,80,31,-113.75,0.999933333,700000,0
6410,"NAD83(2011) / Arkansas North",12,6318,53,34.3333333333333,-92,36.2333333333333,34.9333333333333,400000,0
6411,"NAD83(2011) / Arkansas North (ftUS)",72,6318,71,34.3333333333333,-92,36.2333333333333,34.9333333333333,1312333.3333,0
6412,"NAD83(2011) / Arkansas South",12,6318,53,32.6666666666667,-92,34.7666666666667,33.3,400000,400000
6413,"NAD83(2011) / Arkansas South (ftUS)",72,6318,71,32.6666666666667,-92,34.7666666666667,33.3,1312333.3333,1312333.3333
6414,"NAD83(2011) / California Albers",12,6318,142,0,-120,34,40.5,0,-4000000
6415,"NAD83(2011) / California zone 1",12,6318,53,39.3333333333333,-122,41.6666666666667,40,2000000,500000
6416,"NAD83(2011) / California zone 1 (ftUS)",72,6318,71,39.3333333333333,-122,41.6666666666667,40,6561666.667,1640416.667
6417,"NAD83(2011) / California zone 2",12,6318,53,37.6666666666667,-122,39.8333333333333,38.3333333333333,2000000,500000
6418,"NAD83(2011) / California zone 2 (ftUS)",72,6318,71,37.6666666666667,-122,39.8333333333333,38.3333333333333,6561666.667,1640416.667
6419,"NAD83(2011) / California zone 3",12,6318,53,36.5,-120.5,38.4333333333333,37.0666666666667,2000000,500000
6420,"NAD83(2011) / California zone 3 (ftUS)",72,6318,71,36.5,-120.5,38.4333333333333,37.0666666666667,6561666.667,1640416.667
6421,"NAD83(2011) / California zone 4",12,6318,53,35.3333333333333,-119,37.25,36,2000000,500000
6422,"NAD83(2011) / California zone 4 (ftUS)",72,6318,71,35.3333333333333,-119,37.25,36,6561666.667,1640416.667
6423,"NAD83(2011) / California zone 5",12,6318,53,33.5,-118,35.4666666666667,34.0333333333333,2000000,500000
6424,"NAD83(2011) / California zone 5 (ftUS)",72,6318,71,33.5,-118,35.4666666666667,34.0333333333333,6561666.667,1640416.667
6425,"NAD83(2011) / California zone 6",12,6318,53,32.1666666666667,-116.25,33.8833333333333,32.7833333333333,2000000,500000
6426,"NAD83(2011) / California zone 6 (ftUS)",72,6318,71,32.1666666666667,-116.25,33.8833333333333,32.7833333333333,6561666.667,1640416.667
6427,"NAD83(2011) / Colorado Central",12,6318,53,37.8333333333333,-105.5,39.75,38.45,914401.8289,304800.6096
6428,"NAD83(2011) / Colorado Central (ftUS)",72,6318,71,37.8333333333333,-105.5,39.75,38.45,3000000,1000000
6429,"NAD83(2011) / Colorado North",12,6318,53,39.3333333333333,-105.5,40.7833333333333,39.7166666666667,914401.8289,304800.6096
6430,"NAD83(2011) / Colorado North (ftUS)",72,6318,71,39.3333333333333,-105.5,40.7833333333333,39.7166666666667,3000000,1000000
6431,"NAD83(2011) / Colorado South",12,6318,53,36.6666666666667,-105.5,38.4333333333333,37.2333333333333,914401.8289,304800.6096
6432,"NAD83(2011) / Colorado South (ftUS)",72,6318,71,36.6666666666667,-105.5,38.4333333333333,37.2333333333333,3000000,1000000
6433,"NAD83(2011) / Connecticut",12,6318,53,40.8333333333333,-72.75,41.8666666666667,41.2,304800.6096,152400.3048
6434,"NAD83(2011) / Connecticut (ftUS)",72,6318,71,40.8333333333333,-72.75,41.8666666666667,41.2,1000000,500000
6435,"NAD83(2011) / Delaware",12,6318,2,38,-75.4166666666667,0.999995,200000,0
6436,"NAD83(2011) / Delaware (ftUS)",72,6318,82,38,-75.4166666666667,0.999995,656166.667,0
6437,"NAD83(2011) / Florida East",12,6318,2,24.3333333333333,-81,0.999941177,200000,0
6438,"NAD83(2011) / Florida East (ftUS)",72,6318,82,24.3333333333333,-81,0.999941177,656166.667,0
6439,"NAD83(2011) / Florida GDL Albers",12,6318,142,24,-84,24,31.5,400000,0
6440,"NAD83(2011) / Florida North",12,6318,53,29,-84.5,30.75,29.5833333333333,600000,0
6441,"NAD83(2011) / Florida North (ftUS)",72,6318,71,29,-84.5,30.75,29.5833333333333,1968500,0
6442,"NAD83(2011) / Florida West",12,6318,2,24.3333333333333,-82,0.999941177,200000,0
6443,"NAD83(2011) / Florida West (ftUS)",72,6318,82,24.3333333333333,-82,0.999941177,656166.667,0
6444,"NAD83(2011) / Georgia East",12,6318,2,30,-82.1666666666667,0.9999,200000,0
6445,"NAD83(2011) / Georgia East (ftUS)",72,6318,82,30,-82.1666666666667,0.9999,656166.667,0
6446,"NAD83(2011) / Georgia West",12,6318,2,30,-84.1666666666667,0.9999,700000,0
6447,"NAD83(2011) / Georgia West (ftUS)",72,6318,82,30,-84.1666666666667,0.9999,2296583.333,0
6448,"NAD83(2011) / Idaho Central",12,6318,2,41.6666666666667,-114,0.999947368,500000,0
6449,"NAD83(2011) / Idaho Central (ftUS)",72,6318,82,41.6666666666667,-114,0.999947368,1640416.667,0
6450,"NAD83(2011) / Idaho East",12,6318,2,41.6666666666667,-112.166666666667,0.999947368,200000,0
6451,"NAD83(2011) / Idaho East (ftUS)",72,6318,82,41.6666666666667,-112.166666666667,0.999947368,656166.667,0
6452,"NAD83(2011) / Idaho West",12,6318,2,41.6666666666667,-115.75,0.999933333,800000,0
6453,"NAD83(2011) / Idaho West (ftUS)",72,6318,82,41.6666666666667,-115.75,0.999933333,2624666.667,0
6454,"NAD83(2011) / Illinois East",12,6318,2,36.6666666666667,-88.3333333333333,0.999975,300000,0
6455,"NAD83(2011) / Illinois East (ftUS)",72,6318,82,36.6666666666667,-88.3333333333333,0.999975,984250,0
6456,"NAD83(2011) / Illinois West",12,6318,2,36.6666666666667,-90.1666666666667,0.999941177,700000,0
6457,"NAD83(2011) / Illinois West (ftUS)",72,6318,82,36.6666666666667,-90.1666666666667,0.999941177,2296583.3333,0
6458,"NAD83(2011) / Indiana East",12,6318,2,37.5,-85.6666666666667,0.999966667,100000,250000
6459,"NAD83(2011) / Indiana East (ftUS)",72,6318,82,37.5,-85.6666666666667,0.999966667,328083.333,820208.333
6460,"NAD83(2011) / Indiana West",12,6318,2,37.5,-87.0833333333333,0.999966667,900000,250000
6461,"NAD83(2011) / Indiana West (ftUS)",72,6318,82,37.5,-87.0833333333333,0.999966667,2952750,820208.333
6462,"NAD83(2011) / Iowa North",12,6318,53,41.5,-93.5,43.2666666666667,42.0666666666667,1500000,1000000
6463,"NAD83(2011) / Iowa North (ftUS)",72,6318,71,41.5,-93.5,43.2666666666667,42.0666666666667,4921250,3280833.3333
6464,"NAD83(2011) / Iowa South",12,6318,53,40,-93.5,41.7833333333333,40.6166666666667,500000,0
6465,"NAD83(2011) / Iowa South (ftUS)",72,6318,71,40,-93.5,41.7833333333333,40.6166666666667,1640416.6667,0
6466,"NAD83(2011) / Kansas North",12,6318,53,38.3333333333333,-98,39.7833333333333,38.7166666666667,400000,0
6467,"NAD83(2011) / Kansas North (ftUS)",72,6318,71,38.3333333333333,-98,39.7833333333333,38.7166666666667,1312333.3333,0
6468,"NAD83(2011) / Kansas South",12,6318,53,36.6666666666667,-98.5,38.5666666666667,37.2666666666667,400000,400000
6469,"NAD83(2011) / Kansas South (ftUS)",72,6318,71,36.6666666666667,-98.5,38.5666666666667,37.2666666666667,1312333.3333,1312333.3333
6470,"NAD83(2011) / Kentucky North",12,6318,53,37.5,-84.25,37.9666666666667,38.9666666666667,500000,0
6471,"NAD83(2011) / Kentucky North (ftUS)",72,6318,71,37.5,-84.25,37.9666666666667,38.9666666666667,1640416.667,0
6472,"NAD83(2011) / Kentucky Single Zone",12,6318,53,36.3333333333333,-85.75,37.0833333333333,38.6666666666667,1500000,1000000
6473,"NAD83(2011) / Kentucky Single Zone (ftUS)",72,6318,71,36.3333333333333,-85.75,37.0833333333333,38.6666666666667,4921250,3280833.333
6474,"NAD83(2011) / Kentucky South",12,6318,53,36.3333333333333,-85.75,37.9333333333333,36.7333333333333,500000,500000
6475,"NAD83(2011) / Kentucky South (ftUS)",72,6318,71,36.3333333333333,-85.75,37.9333333333333,36.7333333333333,1640416.667,1640416.667
6476,"NAD83(2011) / Louisiana North",12,6318,53,30.5,-92.5,32.6666666666667,31.1666666666667,1000000,0
6477,"NAD83(2011) / Louisiana North (ftUS)",72,6318,71,30.5,-92.5,32.6666666666667,31.1666666666667,3280833.3333,0
6478,"NAD83(2011) / Louisiana South",12,6318,53,28.5,-91.3333333333333,30.7,29.3,1000000,0
6479,"NAD83(2011) / Louisiana South (ftUS)",72,6318,71,28.5,-91.3333333333333,30.7,29.3,3280833.3333,0
6480,"NAD83(2011) / Maine CS2000 Central",12,6318,2,43.5,-69.125,0.99998,500000,0
6481,"NAD83(2011) / Maine CS2000 East",12,6318,2,43.8333333333333,-67.875,0.99998,700000,0
6482,"NAD83(2011) / Maine CS2000 West",12,6318,2,42.8333333333333,-70.375,0.99998,300000,0
6483,"NAD83(2011) / Maine East",12,6318,2,43.6666666666667,-68.5,0.9999,300000,0
6484,"NAD83(2011) / Maine East (ftUS)",72,6318,82,43.6666666666667,-68.5,0.9999,984250,0
6485,"NAD83(2011) / Maine West",12,6318,2,42.8333333333333,-70.1666666666667,0.999966667,900000,0
6486,"NAD83(2011) / Maine West (ftUS)",72,6318,82,42.8333333333333,-70.1666666666667,0.999966667,2952750,0
6487,"NAD83(2011) / Maryland",12,6318,53,37.6666666666667,-77,39.45,38.3,400000,0
6488,"NAD83(2011) / Maryland (ftUS)",72,6318,71,37.6666666666667,-77,39.45,38.3,1312333.333,0
6489,"NAD83(2011) / Massachusetts Island",12,6318,53,41,-70.5,41.4833333333333,41.2833333333333,500000,0
6490,"NAD83(2011) / Massachusetts Island (ftUS)",72,6318,71,41,-70.5,41.4833333333333,41.2833333333333,1640416.667,0
6491,"NAD83(2011) / Massachusetts Mainland",12,6318,53,41,-71.5,42.6833333333333,41.7166666666667,200000,750000
6492,"NAD83(2011) / Massachusetts Mainland (ftUS)",72,6318,71,41,-71.5,42.6833333333333,41.7166666666667,656166.667,2460625
6493,"NAD83(2011) / Michigan Central",12,6318,53,43.3166666666667,-84.3666666666667,45.7,44.1833333333333,6000000,0
6494,"NAD83(2011) / Michigan Central (ft)",81,6318,83,43.3166666666667,-84.3666666666667,45.7,44.1833333333333,19685039.37,0
6495,"NAD83(2011) / Michigan North",12,6318,53,44.7833333333333,-87,47.0833333333333,45.4833333333333,8000000,0
6496,"NAD83(2011) / Michigan North (ft)",81,6318,83,44.7833333333333,-87,47.0833333333333,45.4833333333333,26246719.16,0
6497,"NAD83(2011) / Michigan Oblique Mercator",12,6318,164,45.3091666666667,-86,337.25556,337.25556,0.9996,2546731.496,-4354009.816
6498,"NAD83(2011) / Michigan South",12,6318,53,41.5,-84.3666666666667,43.6666666666667,42.1,4000000,0
6499,"NAD83(2011) / Michigan South (ft)",81,6318,83,41.5,-84.3666666666667,43.6666666666667,42.1,13123359.58,0
6500,"NAD83(2011) / Minnesota Central",12,6318,53,45,-94.25,47.05,45.6166666666667,800000,100000
6501,"NAD83(2011) / Minnesota Central (ftUS)",72,6318,71,45,-94.25,47.05,45.6166666666667,2624666.6667,328083.3333
6502,"NAD83(2011) / Minnesota North",12,6318,53,46.5,-93.1,48.6333333333333,47.0333333333333,800000,100000
6503,"NAD83(2011) / Minnesota North (ftUS)",72,6318,71,46.5,-93.1,48.6333333333333,47.0333333333333,2624666.6667,328083.3333
6504,"NAD83(2011) / Minnesota South",12,6318,53,43,-94,45.2166666666667,43.7833333333333,800000,100000
6505,"NAD83(2011) / Minnesota South (ftUS)",72,6318,71,43,-94,45.2166666666667,43.7833333333333,2624666.6667,328083.3333
6506,"NAD83(2011) / Mississippi East",12,6318,2,29.5,-88.8333333333333,0.99995,300000,0
6507,"NAD83(2011) / Mississippi East (ftUS)",72,6318,82,29.5,-88.8333333333333,0.99995,984250,0
6508,"NAD83(2011) / Mississippi TM",12,6318,2,32.5,-89.75,0.9998335,500000,1300000
6509,"NAD83(2011) / Mississippi West",12,6318,2,29.5,-90.3333333333333,0.99995,700000,0
6510,"NAD83(2011) / Mississippi West (ftUS)",72,6318,82,29.5,-90.3333333333333,0.99995,2296583.333,0
6511,"NAD83(2011) / Missouri Central",12,6318,2,35.8333333333333,-92.5,0.999933333,500000,0
6512,"NAD83(2011) / Missouri East",12,6318,2,35.8333333333333,-90.5,0.999933333,250000,0
6513,"NAD83(2011) / Missouri West",12,6318,2,36.1666666666667,-94.5,0.999941177,850000,0
6514,"NAD83(2011) / Montana",12,6318,53,44.25,-109.5,49,45,600000,0
6515,"NAD83(2011) / Montana (ft)",81,6318,83,44.25,-109.5,49,45,1968503.937,0
6516,"NAD83(2011) / Nebraska",12,6318,53,39.8333333333333,-100,43,40,500000,0
6518,"NAD83(2011) / Nevada Central",12,6318,2,34.75,-116.666666666667,0.9999,500000,6000000
6519,"NAD83(2011) / Nevada Central (ftUS)",72,6318,82,34.75,-116.666666666667,0.9999,1640416.6667,19685000
6520,"NAD83(2011) / Nevada East",12,6318,2,34.75,-115.583333333333,0.9999,200000,8000000
6521,"NAD83(2011) / Nevada East (ftUS)",72,6318,82,34.75,-115.583333333333,0.9999,656166.6667,26246666.6667
6522,"NAD83(2011) / Nevada West",12,6318,2,34.75,-118.583333333333,0.9999,800000,4000000
6523,"NAD83(2011) / Nevada West (ftUS)",72,6318,82,34.75,-118.583333333333,0.9999,2624666.6667,13123333.3333
6524,"NAD83(2011) / New Hampshire",12,6318,2,42.5,-71.6666666666667,0.999966667,300000,0
6525,"NAD83(2011) / New Hampshire (ftUS)",72,6318,82,42.5,-71.6666666666667,0.999966667,984250,0
6526,"NAD83(2011) / New Jersey",12,6318,2,38.8333333333333,-74.5,0.9999,150000,0
6527,"NAD83(2011) / New Jersey (ftUS)",72,6318,82,38.8333333333333,-74.5,0.9999,492125,0
6528,"NAD83(2011) / New Mexico Central",12,6318,2,31,-106.25,0.9999,500000,0
6529,"NAD83(2011) / New Mexico Central (ftUS)",72,6318,82,31,-106.25,0.9999,1640416.667,0
6530,"NAD83(2011) / New Mexico East",12,6318,2,31,-104.333333333333,0.999909091,165000,0
6531,"NAD83(2011) / New Mexico East (ftUS)",72,6318,82,31,-104.333333333333,0.999909091,541337.5,0
6532,"NAD83(2011) / New Mexico West",12,6318,2,31,-107.833333333333,0.999916667,830000,0
6533,"NAD83(2011) / New Mexico West (ftUS)",72,6318,82,31,-107.833333333333,0.999916667,2723091.667,0
6534,"NAD83(2011) / New York Central",12,6318,2,40,-76.5833333333333,0.9999375,250000,0
6535,"NAD83(2011) / New York Central (ftUS)",72,6318,82,40,-76.5833333333333,0.9999375,820208.333,0
6536,"NAD83(2011) / New York East",12,6318,2,38.8333333333333,-74.5,0.9999,150000,0
6537,"NAD83(2011) / New York East (ftUS)",72,6318,82,38.8333333333333,-74.5,0.9999,492125,0
6538,"NAD83(2011) / New York Long Island",12,6318,53,40.1666666666667,-74,41.0333333333333,40.6666666666667,300000,0
6539,"NAD83(2011) / New York Long Island (ftUS)",72,6318,71,40.1666666666667,-74,41.0333333333333,40.6666666666667,984250,0
6540,"NAD83(2011) / New York West",12,6318,2,40,-78.5833333333333,0.9999375,350000,0
6541,"NAD83(2011) / New York West (ftUS)",72,6318,82,40,-78.5833333333333,0.9999375,1148291.667,0
6542,"NAD83(2011) / North Carolina",12,6318,53,33.75,-79,36.1666666666667,34.3333333333333,609601.22,0
6543,"NAD83(2011) / North Carolina (ftUS)",72,6318,71,33.75,-79,36.1666666666667,34.3333333333333,2000000,0
6544,"NAD83(2011) / North Dakota North",12,6318,53,47,-100.5,48.7333333333333,47.4333333333333,600000,0
6545,"NAD83(2011) / North Dakota North (ft)",81,6318,83,47,-100.5,48.7333333333333,47.4333333333333,1968503.937,0
6546,"NAD83(2011) / North Dakota South",12,6318,53,45.6666666666667,-100.5,47.4833333333333,46.1833333333333,600000,0
6547,"NAD83(2011) / North Dakota South (ft)",81,6318,83,45.6666666666667,-100.5,47.4833333333333,46.1833333333333,1968503.937,0
6548,"NAD83(2011) / Ohio North",12,6318,53,39.6666666666667,-82.5,41.7,40.4333333333333,600000,0
6549,"NAD83(2011) / Ohio North (ftUS)",72,6318,71,39.6666666666667,-82.5,41.7,40.4333333333333,1968500,0
6550,"NAD83(2011) / Ohio South",12,6318,53,38,-82.5,40.0333333333333,38.7333333333333,600000,0
6551,"NAD83(2011) / Ohio South (ftUS)",72,6318,71,38,-82.5,40.0333333333333,38.7333333333333,1968500,0
6552,"NAD83(2011) / Oklahoma North",12,6318,53,35,-98,36.7666666666667,35.5666666666667,600000,0
6553,"NAD83(2011) / Oklahoma North (ftUS)",72,6318,71,35,-98,36.7666666666667,35.5666666666667,1968500,0
6554,"NAD83(2011) / Oklahoma South",12,6318,53,33.3333333333333,-98,35.2333333333333,33.9333333333333,600000,0
6555,"NAD83(2011) / Oklahoma South (ftUS)",72,6318,71,33.3333333333333,-98,35.2333333333333,33.9333333333333,1968500,0
6556,"NAD83(2011) / Oregon LCC (m)",12,6318,53,41.75,-120.5,43,45.5,400000,0
6557,"NAD83(2011) / Oregon GIC Lambert (ft)",81,6318,83,41.75,-120.5,43,45.5,1312335.958,0
6558,"NAD83(2011) / Oregon North",12,6318,53,43.6666666666667,-120.5,46,44.3333333333333,2500000,0
6559,"NAD83(2011) / Oregon North (ft)",81,6318,83,43.6666666666667,-120.5,46,44.3333333333333,8202099.738,0
6560,"NAD83(2011) / Oregon South",12,6318,53,41.6666666666667,-120.5,44,42.3333333333333,1500000,0
6561,"NAD83(2011) / Oregon South (ft)",81,6318,83,41.6666666666667,-120.5,44,42.3333333333333,4921259.843,0
6562,"NAD83(2011) / Pennsylvania North",12,6318,53,40.1666666666667,-77.75,41.95,40.8833333333333,600000,0
6563,"NAD83(2011) / Pennsylvania North (ftUS)",72,6318,71,40.1666666666667,-77.75,41.95,40.8833333333333,1968500,0
6564,"NAD83(2011) / Pennsylvania South",12,6318,53,39.3333333333333,-77.75,40.9666666666667,39.9333333333333,600000,0
6565,"NAD83(2011) / Pennsylvania South (ftUS)",72,6318,71,39.3333333333333,-77.75,40.9666666666667,39.9333333333333,1968500,0
6566,"NAD83(2011) / Puerto Rico and Virgin Is.",12,6318,53,17.8333333333333,-66.4333333333333,18.4333333333333,18.0333333333333,200000,200000
6567,"NAD83(2011) / Rhode Island",12,6318,2,41.0833333333333,-71.5,0.99999375,100000,0
6568,"NAD83(2011) / Rhode Island (ftUS)",72,6318,82,41.0833333333333,-71.5,0.99999375,328083.3333,0
6569,"NAD83(2011) / South Carolina",12,6318,53,31.8333333333333,-81,34.8333333333333,32.5,609600,0
6570,"NAD83(2011) / South Carolina (ft)",81,6318,83,31.8333333333333,-81,34.8333333333333,32.5,2000000,0
6571,"NAD83(2011) / South Dakota North",12,6318,53,43.8333333333333,-100,45.6833333333333,44.4166666666667,600000,0
6572,"NAD83(2011) / South Dakota North (ftUS)",72,6318,71,43.8333333333333,-100,45.6833333333333,44.4166666666667,1968500,0
6573,"NAD83(2011) / South Dakota South",12,6318,53,42.3333333333333,-100.333333333333,44.4,42.8333333333333,600000,0
6574,"NAD83(2011) / South Dakota South (ftUS)",72,6318,71,42.3333333333333,-100.333333333333,44.4,42.8333333333333,1968500,0
6575,"NAD83(2011) / Tennessee",12,6318,53,34.3333333333333,-86,36.4166666666667,35.25,600000,0
6576,"NAD83(2011) / Tennessee (ftUS)",72,6318,71,34.3333333333333,-86,36.4166666666667,35.25,1968500,0
6577,"NAD83(2011) / Texas Central",12,6318,53,29.6666666666667,-100.333333333333,31.8833333333333,30.1166666666667,700000,3000000
6578,"NAD83(2011) / Texas Central (ftUS)",72,6318,71,29.6666666666667,-100.333333333333,31.8833333333333,30.1166666666667,2296583.333,9842500
6579,"NAD83(2011) / Texas Centric Albers Equal Area",12,6318,142,18,-100,27.5,35,1500000,6000000
6580,"NAD83(2011) / Texas Centric Lambert Conformal",12,6318,53,18,-100,27.5,35,1500000,5000000
6581,"NAD83(2011) / Texas North",12,6318,53,34,-101.5,36.1833333333333,34.65,200000,1000000
6582,"NAD83(2011) / Texas North (ftUS)",72,6318,71,34,-101.5,36.1833333333333,34.65,656166.667,3280833.333
6583,"NAD83(2011) / Texas North Central",12,6318,53,31.6666666666667,-98.5,33.9666666666667,32.1333333333333,600000,2000000
6584,"NAD83(2011) / Texas North Central (ftUS)",72,6318,71,31.6666666666667,-98.5,33.9666666666667,32.1333333333333,1968500,6561666.667
6585,"NAD83(2011) / Texas South",12,6318,53,25.6666666666667,-98.5,27.8333333333333,26.1666666666667,300000,5000000
6586,"NAD83(2011) / Texas South (ftUS)",72,6318,71,25.6666666666667,-98.5,27.8333333333333,26.1666666666667,984250,16404166.667
6587,"NAD83(2011) / Texas South Central",12,6318,53,27.8333333333333,-99,30.2833333333333,28.3833333333333,600000,4000000
6588,"NAD83(2011) / Texas South Central (ftUS)",72,6318,71,27.8333333333333,-99,30.2833333333333,28.3833333333333,1968500,13123333.333
6589,"NAD83(2011) / Vermont",12,6318,2,42.5,-72.5,0.999964286,500000,0
6590,"NAD83(2011) / Vermont (ftUS)",72,6318,82,42.5,-72.5,0.999964286,1640416.6667,0
6591,"NAD83(2011) / Virginia Lambert",12,6318,53,36,-79.5,37,39.5,0,0
6592,"NAD83(2011) / Virginia North",12,6318,53,37.6666666666667,-78.5,39.2,38.0333333333333,3500000,2000000
6593,"NAD83(2011) / Virginia North (ftUS)",72,6318,71,37.6666666666667,-78.5,39.2,38.0333333333333,11482916.667,6561666.667
6594,"NAD83(2011) / Virginia South",12,6318,53,36.3333333333333,-78.5,37.9666666666667,36.7666666666667,3500000,1000000
6595,"NAD83(2011) / Virginia South (ftUS)",72,6318,71,36.3333333333333,-78.5,37.9666666666667,36.7666666666667,11482916.667,3280833.333
6596,"NAD83(2011) / Washington North",12,6318,53,47,-120.833333333333,48.7333333333333,47.5,500000,0
6597,"NAD83(2011) / Washington North (ftUS)",72,6318,71,47,-120.833333333333,48.7333333333333,47.5,1640416.667,0
6598,"NAD83(2011) / Washington South",12,6318,53,45.3333333333333,-120.5,47.3333333333333,45.8333333333333,500000,0
6599,"NAD83(2011) / Washington South (ftUS)",72,6318,71,45.3333333333333,-120.5,47.3333333333333,45.8333333333333,1640416.667,0
6600,"NAD83(2011) / West Virginia North",12,6318,53,38.5,-79.5,40.25,39,600000,0
6601,"NAD83(2011) / West Virginia North (ftUS)",72,6318,71,38.5,-79.5,40.25,39,1968500,0
6602,"NAD83(2011) / West Virginia South",12,6318,53,37,-81,38.8833333333333,37.4833333333333,600000,0
6603,"NAD83(2011) / West Virginia South (ftUS)",72,6318,71,37,-81,38.8833333333333,37.4833333333333,1968500,0
6605,"NAD83(2011) / Wisconsin Central (ftUS)",72,6318,71,43.8333333333333,-90,45.5,44.25,1968500,0
6606,"NAD83(2011) / Wisconsin North",12,6318,53,45.1666666666667,-90,46.7666666666667,45.5666666666667,600000,0
6607,"NAD83(2011) / Wisconsin North (ftUS)",72,6318,71,45.1666666666667,-90,46.7666666666667,45.5666666666667,1968500,0
6608,"NAD83(2011) / Wisconsin South",12,6318,53,42,-90,44.0666666666667,42.7333333333333,600000,0
6609,"NAD83(2011) / Wisconsin South (ftUS)",72,6318,71,42,-90,44.0666666666667,42.7333333333333,1968500,0
6610,"NAD83(2011) / Wisconsin Transverse Mercator",12,6318,2,0,-90,0.9996,520000,-4480000
6611,"NAD83(2011) / Wyoming East",12,6318,2,40.5,-105.166666666667,0.9999375,200000,0
6612,"NAD83(2011) / Wyoming East (ftUS)",72,6318,82,40.5,-105.166666666667,0.9999375,656166.6667,0
6613,"NAD83(2011) / Wyoming East Central",12,6318,2,40.5,-107.333333333333,0.9999375,400000,100000
6614,"NAD83(2011) / Wyoming East Central (ftUS)",72,6318,82,40.5,-107.333333333333,0.9999375,1312333.3333,328083.3333
6615,"NAD83(2011) / Wyoming West",12,6318,2,40.5,-110.083333333333,0.9999375,800000,100000
6616,"NAD83(2011) / Wyoming West (ftUS)",72,6318,82,40.5,-110.083333333333,0.9999375,2624666.6667,328083.3333
6617,"NAD83(2011) / Wyoming West Central",12,6318,2,40.5,-108.75,0.9999375,600000,0
6618,"NAD83(2011) / Wyoming West Central (ftUS)",72,6318,82,40.5,-108.75,0.9999375,1968500,0
6619,"NAD83(2011) / Utah Central",12,6318,53,38.3333333333333,-111.5,40.65,39.0166666666667,500000,2000000
6620,"NAD83(2011) / Utah North",12,6318,53,40.3333333333333,-111.5,41.7833333333333,40.7166666666667,500000,1000000
6621,"NAD83(2011) / Utah South",12,6318,53,36.6666666666667,-111.5,38.35,37.2166666666667,500000,3000000
6622,"NAD83(CSRS) / Quebec Lambert",12,4617,53,44,-68.5,60,46,0,0
6623,"NAD83 / Quebec Albers",12,4269,142,44,-68.5,60,46,0,0
6624,"NAD83(CSRS) / Quebec Albers",12,4617,142,44,-68.5,60,46,0,0
6625,"NAD83(2011) / Utah Central (ftUS)",72,6318,71,38.3333333333333,-111.5,40.65,39.0166666666667,1640416.6667,6561666.6667
6626,"NAD83(2011) / Utah North (ftUS)",72,6318,71,40.3333333333333,-111.5,41.7833333333333,40.7166666666667,1640416.6667,3280833.3333
6627,"NAD83(2011) / Utah South (ftUS)",72,6318,71,36.6666666666667,-111.5,38.35,37.2166666666667,1640416.6667,9842500
6628,"NAD83(PA11) / Hawaii zone 1",12,6322,2,18.8333333333333,-155.5,0.999966667,500000,0
6629,"NAD83(PA11) / Hawaii zone 2",12,6322,2,20.3333333333333,-156.666666666667,0.999966667,500000,0
6630,"NAD83(PA11) / Hawaii zone 3",12,6322,2,21.1666666666667,-158,0.99999,500000,0
6631,"NAD83(PA11) / Hawaii zone 4",12,6322,2,21.8333333333333,-159.5,0.99999,500000,0
6632,"NAD83(PA11) / Hawaii zone 5",12,6322,2,21.6666666666667,-160.166666666667,1,500000,0
6633,"NAD83(PA11) / Hawaii zone 3 (ftUS)",72,6322,82,21.1666666666667,-158,0.99999,1640416.6667,0
6634,"NAD83(PA11) / UTM zone 4N",3,6322,2,0,-159,0.9996,500000,0
6635,"NAD83(PA11) / UTM zone 5N",3,6322,2,0,-153,0.9996,500000,0
6636,"NAD83(PA11) / UTM zone 2S",3,6322,2,0,-171,0.9996,500000,10000000
6637,"NAD83(MA11) / Guam Map Grid",12,6325,2,13.5,144.75,1,100000,200000
6640,"NMVD03 height",272,713
6641,"PRVD02 height",272,710
6642,"VIVD09 height",272,711
6643,"ASVD02 height",272,714
6644,"GUVD04 height",272,712
6646,"Karbala 1979 / Iraq National Grid",3,4743,2,29.0262683333333,46.5,0.9994,800000,0
6647,"CGVD2013(CGG2013) height",272,538
6649,"NAD83(CSRS) + CGVD2013(CGG2013) height",273,4617,6647
6650,"NAD83(CSRS) / UTM zone 7N + CGVD2013 height",273,3154,6647
6651,"NAD83(CSRS) / UTM zone 8N + CGVD2013 height",273,3155,6647
6652,"NAD83(CSRS) / UTM zone 9N + CGVD2013 height",273,3156,6647
6653,"NAD83(CSRS) / UTM zone 10N + CGVD2013 height",273,3157,6647
6654,"NAD83(CSRS) / UTM zone 11N + CGVD2013 height",273,2955,6647
6655,"NAD83(CSRS) / UTM zone 12N + CGVD2013 height",273,2956,6647
6656,"NAD83(CSRS) / UTM zone 13N + CGVD2013 height",273,2957,6647
6657,"NAD83(CSRS) / UTM zone 14N + CGVD2013 height",273,3158,6647
6658,"NAD83(CSRS) / UTM zone 15N + CGVD2013 height",273,3159,6647
6659,"NAD83(CSRS) / UTM zone 16N + CGVD2013 height",273,3160,6647
6660,"NAD83(CSRS) / UTM zone 17N + CGVD2013 height",273,2958,6647
6661,"NAD83(CSRS) / UTM zone 18N + CGVD2013 height",273,2959,6647
6662,"NAD83(CSRS) / UTM zone 19N + CGVD2013 height",273,2960,6647
6663,"NAD83(CSRS) / UTM zone 20N + CGVD2013 height",273,2961,6647
6664,"NAD83(CSRS) / UTM zone 21N + CGVD2013 height",273,2962,6647
6665,"NAD83(CSRS) / UTM zone 22N + CGVD2013 height",273,3761,6647
6666,"JGD2011",265,539
6667,"JGD2011",266,539
6668,"JGD2011",1,539
6669,"JGD2011 / Japan Plane Rectangular CS I",18,6668,2,33,129.5,0.9999,0,0
6670,"JGD2011 / Japan Plane Rectangular CS II",18,6668,2,33,131,0.9999,0,0
6671,"JGD2011 / Japan Plane Rectangular CS III",18,6668,2,36,132.166666666667,0.9999,0,0
6672,"JGD2011 / Japan Plane Rectangular CS IV",18,6668,2,33,133.5,0.9999,0,0
6673,"JGD2011 / Japan Plane Rectangular CS V",18,6668,2,36,134.333333333333,0.9999,0,0
6674,"JGD2011 / Japan Plane Rectangular CS VI",18,6668,2,36,136,0.9999,0,0
6675,"JGD2011 / Japan Plane Rectangular CS VII",18,6668,2,36,137.166666666667,0.9999,0,0
6676,"JGD2011 / Japan Plane Rectangular CS VIII",18,6668,2,36,138.5,0.9999,0,0
6677,"JGD2011 / Japan Plane Rectangular CS IX",18,6668,2,36,139.833333333333,0.9999,0,0
6678,"JGD2011 / Japan Plane Rectangular CS X",18,6668,2,40,140.833333333333,0.9999,0,0
6679,"JGD2011 / Japan Plane Rectangular CS XI",18,6668,2,44,140.25,0.9999,0,0
6680,"JGD2011 / Japan Plane Rectangular CS XII",18,6668,2,44,142.25,0.9999,0,0
6681,"JGD2011 / Japan Plane Rectangular CS XIII",18,6668,2,44,144.25,0.9999,0,0
6682,"JGD2011 / Japan Plane Rectangular CS XIV",18,6668,2,26,142,0.9999,0,0
6683,"JGD2011 / Japan Plane Rectangular CS XV",18,6668,2,26,127.5,0.9999,0,0
6684,"JGD2011 / Japan Plane Rectangular CS XVI",18,6668,2,26,124,0.9999,0,0
6685,"JGD2011 / Japan Plane Rectangular CS XVII",18,6668,2,26,131,0.9999,0,0
6686,"JGD2011 / Japan Plane Rectangular CS XVIII",18,6668,2,20,136,0.9999,0,0
6687,"JGD2011 / Japan Plane Rectangular CS XIX",18,6668,2,26,154,0.9999,0,0
6688,"JGD2011 / UTM zone 51N",3,6668,2,0,123,0.9996,500000,0
6689,"JGD2011 / UTM zone 52N",3,6668,2,0,129,0.9996,500000,0
6690,"JGD2011 / UTM zone 53N",3,6668,2,0,135,0.9996,500000,0
6691,"JGD2011 / UTM zone 54N",3,6668,2,0,141,0.9996,500000,0
6692,"JGD2011 / UTM zone 55N",3,6668,2,0,147,0.9996,500000,0
6693,"JSLD72 height",272,542
6694,"JGD2000 (vertical) height",272,540
6695,"JGD2011 (vertical) height",272,541
6696,"JGD2000 + JGD2000 (vertical) height",273,4612,6694
6697,"JGD2011 + JGD2011 (vertical) height",273,6668,6695
6700,"Tokyo + JSLD72 height",273,4301,6693
6703,"WGS 84 / TM 60 SW",3,4326,2,0,-60,0.9996,500000,10000000
6704,"RDN2008",265,543
6705,"RDN2008",266,543
6706,"RDN2008",1,543
6707,"RDN2008 / UTM zone 32N (N-E)",49,6706,2,0,9,0.9996,500000,0
6708,"RDN2008 / UTM zone 33N (N-E)",49,6706,2,0,15,0.9996,500000,0
6709,"RDN2008 / UTM zone 34N (N-E)",49,6706,2,0,21,0.9996,500000,0
6720,"WGS 84 / CIG92",3,4326,2,0,105.625,1.000024,50000,1300000
6721,"GDA94 / CIG94",3,4283,2,0,105.625,1.00002514,50000,1300000
6722,"WGS 84 / CKIG92",3,4326,2,0,96.875,1,50000,1400000
6723,"GDA94 / CKIG94",3,4283,2,0,96.875,0.99999387,50000,1500000
6736,"GDA94 / MGA zone 46",3,4283,2,0,93,0.9996,500000,10000000
6737,"GDA94 / MGA zone 47",3,4283,2,0,99,0.9996,500000,10000000
6738,"GDA94 / MGA zone 59",3,4283,2,0,171,0.9996,500000,10000000
6781,"NAD83(CORS96)",265,532
6782,"NAD83(CORS96)",266,532
6783,"NAD83(CORS96)",1,532
6784,"NAD83(CORS96) / Oregon Baker zone (m)",12,6783,2,44.5,-117.833333333333,1.00016,40000,0
6785,"NAD83(CORS96) / Oregon Baker zone (ft)",81,6783,80,44.5,-117.833333333333,1.00016,131233.5958,0
6786,"NAD83(2011) / Oregon Baker zone (m)",12,6318,2,44.5,-117.833333333333,1.00016,40000,0
6787,"NAD83(2011) / Oregon Baker zone (ft)",81,6318,80,44.5,-117.833333333333,1.00016,131233.5958,0
6788,"NAD83(CORS96) / Oregon Bend-Klamath Falls zone (m)",12,6783,2,41.75,-121.75,1.0002,80000,0
6789,"NAD83(CORS96) / Oregon Bend-Klamath Falls zone (ft)",81,6783,80,41.75,-121.75,1.0002,262467.1916,0
6790,"NAD83(2011) / Oregon Bend-Klamath Falls zone (m)",12,6318,2,41.75,-121.75,1.0002,80000,0
6791,"NAD83(2011) / Oregon Bend-Klamath Falls zone (ft)",81,6318,80,41.75,-121.75,1.0002,262467.1916,0
6792,"NAD83(CORS96) / Oregon Bend-Redmond-Prineville zone (m)",12,6783,27,44.6666666666667,-121.25,1.00012,80000,130000
6793,"NAD83(CORS96) / Oregon Bend-Redmond-Prineville zone (ft)",81,6783,544,44.6666666666667,-121.25,1.00012,262467.1916,426509.1864
6794,"NAD83(2011) / Oregon Bend-Redmond-Prineville zone (m)",12,6318,27,44.6666666666667,-121.25,1.00012,80000,130000
6795,"NAD83(2011) / Oregon Bend-Redmond-Prineville zone (ft)",81,6318,544,44.6666666666667,-121.25,1.00012,262467.1916,426509.1864
6796,"NAD83(CORS96) / Oregon Bend-Burns zone (m)",12,6783,27,43.6666666666667,-119.75,1.0002,120000,60000
6797,"NAD83(CORS96) / Oregon Bend-Burns zone (ft)",81,6783,544,43.6666666666667,-119.75,1.0002,393700.7874,196850.3937
6798,"NAD83(2011) / Oregon Bend-Burns zone (m)",12,6318,27,43.6666666666667,-119.75,1.0002,120000,60000
6799,"NAD83(2011) / Oregon Bend-Burns zone (ft)",81,6318,544,43.6666666666667,-119.75,1.0002,393700.7874,196850.3937
6800,"NAD83(CORS96) / Oregon Canyonville-Grants Pass zone (m)",12,6783,2,42.5,-123.333333333333,1.00007,40000,0
6801,"NAD83(CORS96) / Oregon Canyonville-Grants Pass zone (ft)",81,6783,80,42.5,-123.333333333333,1.00007,131233.5958,0
6802,"NAD83(2011) / Oregon Canyonville-Grants Pass zone (m)",12,6318,2,42.5,-123.333333333333,1.00007,40000,0
6803,"NAD83(2011) / Oregon Canyonville-Grants Pass zone (ft)",81,6318,80,42.5,-123.333333333333,1.00007,131233.5958,0
6804,"NAD83(CORS96) / Oregon Columbia River East zone (m)",12,6783,27,45.6666666666667,-120.5,1.000008,150000,30000
6805,"NAD83(CORS96) / Oregon Columbia River East zone (ft)",81,6783,544,45.6666666666667,-120.5,1.000008,492125.9843,98425.1969
6806,"NAD83(2011) / Oregon Columbia River East zone (m)",12,6318,27,45.6666666666667,-120.5,1.000008,150000,30000
6807,"NAD83(2011) / Oregon Columbia River East zone (ft)",81,6318,544,45.6666666666667,-120.5,1.000008,492125.9843,98425.1969
6808,"NAD83(CORS96) / Oregon Columbia River West zone (m)",12,6783,164,45.9166666666667,-123,295,295,1,7000000,-3000000
6809,"NAD83(CORS96) / Oregon Columbia River West zone (ft)",81,6783,545,45.9166666666667,-123,295,295,1,22965879.2651,-9842519.685
6810,"NAD83(2011) / Oregon Columbia River West zone (m)",12,6318,164,45.9166666666667,-123,295,295,1,7000000,-3000000
6811,"NAD83(2011) / Oregon Columbia River West zone (ft)",81,6318,545,45.9166666666667,-123,295,295,1,22965879.2651,-9842519.685
6812,"NAD83(CORS96) / Oregon Cottage Grove-Canyonville zone (m)",12,6783,2,42.8333333333333,-123.333333333333,1.000023,50000,0
6813,"NAD83(CORS96) / Oregon Cottage Grove-Canyonville zone (ft)",81,6783,80,42.8333333333333,-123.333333333333,1.000023,164041.9948,0
6814,"NAD83(2011) / Oregon Cottage Grove-Canyonville zone (m)",12,6318,2,42.8333333333333,-123.333333333333,1.000023,50000,0
6815,"NAD83(2011) / Oregon Cottage Grove-Canyonville zone (ft)",81,6318,80,42.8333333333333,-123.333333333333,1.000023,164041.9948,0
6816,"NAD83(CORS96) / Oregon Dufur-Madras zone (m)",12,6783,2,44.5,-121,1.00011,80000,0
6817,"NAD83(CORS96) / Oregon Dufur-Madras zone (ft)",81,6783,80,44.5,-121,1.00011,262467.1916,0
6818,"NAD83(2011) / Oregon Dufur-Madras zone (m)",12,6318,2,44.5,-121,1.00011,80000,0
6819,"NAD83(2011) / Oregon Dufur-Madras zone (ft)",81,6318,80,44.5,-121,1.00011,262467.1916,0
6820,"NAD83(CORS96) / Oregon Eugene zone (m)",12,6783,2,43.75,-123.166666666667,1.000015,50000,0
6821,"NAD83(CORS96) / Oregon Eugene zone (ft)",81,6783,80,43.75,-123.166666666667,1.000015,164041.9948,0
6822,"NAD83(2011) / Oregon Eugene zone (m)",12,6318,2,43.75,-123.166666666667,1.000015,50000,0
6823,"NAD83(2011) / Oregon Eugene zone (ft)",81,6318,80,43.75,-123.166666666667,1.000015,164041.9948,0
6824,"NAD83(CORS96) / Oregon Grants Pass-Ashland zone (m)",12,6783,2,41.75,-123.333333333333,1.000043,50000,0
6825,"NAD83(CORS96) / Oregon Grants Pass-Ashland zone (ft)",81,6783,80,41.75,-123.333333333333,1.000043,164041.9948,0
6826,"NAD83(2011) / Oregon Grants Pass-Ashland zone (m)",12,6318,2,41.75,-123.333333333333,1.000043,50000,0
6827,"NAD83(2011) / Oregon Grants Pass-Ashland zone (ft)",81,6318,80,41.75,-123.333333333333,1.000043,164041.9948,0
6828,"NAD83(CORS96) / Oregon Gresham-Warm Springs zone (m)",12,6783,2,45,-122.333333333333,1.00005,10000,0
6829,"NAD83(CORS96) / Oregon Gresham-Warm Springs zone (ft)",81,6783,80,45,-122.333333333333,1.00005,32808.399,0
6830,"NAD83(2011) / Oregon Gresham-Warm Springs zone (m)",12,6318,2,45,-122.333333333333,1.00005,10000,0
6831,"NAD83(2011) / Oregon Gresham-Warm Springs zone (ft)",81,6318,80,45,-122.333333333333,1.00005,32808.399,0
6832,"NAD83(CORS96) / Oregon La Grande zone (m)",12,6783,2,45,-118,1.00013,40000,0
6833,"NAD83(CORS96) / Oregon La Grande zone (ft)",81,6783,80,45,-118,1.00013,131233.5958,0
6834,"NAD83(2011) / Oregon La Grande zone (m)",12,6318,2,45,-118,1.00013,40000,0
6835,"NAD83(2011) / Oregon La Grande zone (ft)",81,6318,80,45,-118,1.00013,131233.5958,0
6836,"NAD83(CORS96) / Oregon Ontario zone (m)",12,6783,2,43.25,-117,1.0001,80000,0
6837,"NAD83(CORS96) / Oregon Ontario zone (ft)",81,6783,80,43.25,-117,1.0001,262467.1916,0
6838,"NAD83(2011) / Oregon Ontario zone (m)",12,6318,2,43.25,-117,1.0001,80000,0
6839,"NAD83(2011) / Oregon Ontario zone (ft)",81,6318,80,43.25,-117,1.0001,262467.1916,0
6840,"NAD83(CORS96) / Oregon Coast zone (m)",12,6783,164,44.75,-124.05,5,5,1,-300000,-4600000
6841,"NAD83(CORS96) / Oregon Coast zone (ft)",81,6783,545,44.75,-124.05,5,5,1,-984251.9685,-15091863.5171
6842,"NAD83(2011) / Oregon Coast zone (m)",12,6318,164,44.75,-124.05,5,5,1,-300000,-4600000
6843,"NAD83(2011) / Oregon Coast zone (ft)",81,6318,545,44.75,-124.05,5,5,1,-984251.9685,-15091863.5171
6844,"NAD83(CORS96) / Oregon Pendleton zone (m)",12,6783,2,45.25,-119.166666666667,1.000045,60000,0
6845,"NAD83(CORS96) / Oregon Pendleton zone (ft)",81,6783,80,45.25,-119.166666666667,1.000045,196850.3937,0
6846,"NAD83(2011) / Oregon Pendleton zone (m)",12,6318,2,45.25,-119.166666666667,1.000045,60000,0
6847,"NAD83(2011) / Oregon Pendleton zone (ft)",81,6318,80,45.25,-119.166666666667,1.000045,196850.3937,0
6848,"NAD83(CORS96) / Oregon Pendleton-La Grande zone (m)",12,6783,2,45.0833333333333,-118.333333333333,1.000175,30000,0
6849,"NAD83(CORS96) / Oregon Pendleton-La Grande zone (ft)",81,6783,80,45.0833333333333,-118.333333333333,1.000175,98425.1969,0
6850,"NAD83(2011) / Oregon Pendleton-La Grande zone (m)",12,6318,2,45.0833333333333,-118.333333333333,1.000175,30000,0
6851,"NAD83(2011) / Oregon Pendleton-La Grande zone (ft)",81,6318,80,45.0833333333333,-118.333333333333,1.000175,98425.1969,0
6852,"NAD83(CORS96) / Oregon Portland zone (m)",12,6783,27,45.5,-122.75,1.000002,100000,50000
6853,"NAD83(CORS96) / Oregon Portland zone (ft)",81,6783,544,45.5,-122.75,1.000002,328083.9895,164041.9948
6854,"NAD83(2011) / Oregon Portland zone (m)",12,6318,27,45.5,-122.75,1.000002,100000,50000
6855,"NAD83(2011) / Oregon Portland zone (ft)",81,6318,544,45.5,-122.75,1.000002,328083.9895,164041.9948
6856,"NAD83(CORS96) / Oregon Salem zone (m)",12,6783,2,44.3333333333333,-123.083333333333,1.00001,50000,0
6857,"NAD83(CORS96) / Oregon Salem zone (ft)",81,6783,80,44.3333333333333,-123.083333333333,1.00001,164041.9948,0
6858,"NAD83(2011) / Oregon Salem zone (m)",12,6318,2,44.3333333333333,-123.083333333333,1.00001,50000,0
6859,"NAD83(2011) / Oregon Salem zone (ft)",81,6318,80,44.3333333333333,-123.083333333333,1.00001,164041.9948,0
6860,"NAD83(CORS96) / Oregon Santiam Pass zone (m)",12,6783,2,44.0833333333333,-122.5,1.000155,0,0
6861,"NAD83(CORS96) / Oregon Santiam Pass zone (ft)",81,6783,80,44.0833333333333,-122.5,1.000155,0,0
6862,"NAD83(2011) / Oregon Santiam Pass zone (m)",12,6318,2,44.0833333333333,-122.5,1.000155,0,0
6863,"NAD83(2011) / Oregon Santiam Pass zone (ft)",81,6318,80,44.0833333333333,-122.5,1.000155,0,0
6867,"NAD83(CORS96) / Oregon LCC (m)",12,6783,53,41.75,-120.5,43,45.5,400000,0
6868,"NAD83(CORS96) / Oregon GIC Lambert (ft)",81,6783,83,41.75,-120.5,43,45.5,1312335.958,0
6870,"ETRS89 / Albania TM 2010",18,4258,2,0,20,1,500000,0
6875,"RDN2008 / Italy zone (N-E)",49,6706,2,0,12,0.9985,7000000,0
6876,"RDN2008 / Zone 12 (N-E)",49,6706,2,0,12,1,3000000,0
6879,"NAD83(2011) / Wisconsin Central",12,6318,53,43.8333333333333,-90,45.5,44.25,600000,0
6880,"NAD83(2011) / Nebraska (ftUS)",72,6318,71,39.8333333333333,-100,43,40,1640416.6667,0
6881,"Aden 1925",1,546
6882,"Bekaa Valley 1920",1,547
6883,"Bioko",1,548
6884,"NAD83(CORS96) / Oregon North",12,6783,53,43.6666666666667,-120.5,46,44.3333333333333,2500000,0
6885,"NAD83(CORS96) / Oregon North (ft)",81,6783,83,43.6666666666667,-120.5,46,44.3333333333333,8202099.738,0
6886,"NAD83(CORS96) / Oregon South",12,6783,53,41.6666666666667,-120.5,44,42.3333333333333,1500000,0
6887,"NAD83(CORS96) / Oregon South (ft)",81,6783,83,41.6666666666667,-120.5,44,42.3333333333333,4921259.843,0
6892,"South East Island 1943",1,549
6893,"WGS 84 / World Mercator + EGM2008 height",273,3395,3855
6894,"Gambia",1,551
6915,"South East Island 1943 / UTM zone 40N",3,6892,2,0,57,0.9996,500000,0
6916,"SHD height",272,552
6917,"SVY21 + SHD height",273,4757,6916
6922,"NAD83 / Kansas LCC",12,4269,53,36,-98.25,39.5,37.5,400000,0
6923,"NAD83 / Kansas LCC (ftUS)",72,4269,71,36,-98.25,39.5,37.5,1312333.3333,0
6924,"NAD83(2011) / Kansas LCC",12,6318,53,36,-98.25,39.5,37.5,400000,0
6925,"NAD83(2011) / Kansas LCC (ftUS)",72,6318,71,36,-98.25,39.5,37.5,1312333.3333,0
6927,"SVY21 / Singapore TM + SHD height",273,3414,6916
6931,"WGS 84 / NSIDC EASE-Grid 2.0 North",281,4326,149,90,0,0,0
6932,"WGS 84 / NSIDC EASE-Grid 2.0 South",278,4326,149,-90,0,0,0
6933,"WGS 84 / NSIDC EASE-Grid 2.0 Global",12,4326,553,30,0,0,0
6934,"IGS08",265,554
6962,"ETRS89 / Albania LCC 2010",18,4258,53,41,20,39,43,0,0
6966,"NAD27 / Michigan North",72,4267,529,44.7833333333333,-87,45.4833333333333,47.0833333333333,2000000,0,1.0000382
6981,"IG05 Intermediate CRS",265,555
6982,"IG05 Intermediate CRS",266,555
6983,"IG05 Intermediate CRS",1,555
6984,"Israeli Grid 05",3,6983,2,31.7343936111111,35.2045169444444,1.0000067,219529.584,626907.39
6988,"IG05/12 Intermediate CRS",265,556
6989,"IG05/12 Intermediate CRS",266,556
6990,"IG05/12 Intermediate CRS",1,556
6991,"Israeli Grid 05/12",3,6990,2,31.7343936111111,35.2045169444444,1.0000067,219529.584,626907.39
7005,"Nahrwan 1934 / UTM zone 37N",3,4744,2,0,39,0.9996,500000,0
7006,"Nahrwan 1934 / UTM zone 38N",3,4744,2,0,45,0.9996,500000,0
7007,"Nahrwan 1934 / UTM zone 39N",3,4744,2,0,51,0.9996,500000,0
7034,"RGSPM06 (lon-lat)",557,384
7035,"RGSPM06 (lon-lat)",558,384
7036,"RGR92 (lon-lat)",557,122
7037,"RGR92 (lon-lat)",558,122
7038,"RGM04 (lon-lat)",557,385
7039,"RGM04 (lon-lat)",558,385
7040,"RGFG95 (lon-lat)",557,120
7041,"RGFG95 (lon-lat)",558,120
7042,"RGF93 v1 (lon-lat)",557,54
7057,"NAD83(2011) / IaRCS zone 1",72,6318,167,43.2,-95.25,1.000052,11500000,9600000
7058,"NAD83(2011) / IaRCS zone 2",72,6318,167,43.1666666666667,-92.75,1.000043,12500000,9800000
7059,"NAD83(2011) / IaRCS zone 3",72,6318,82,40.25,-91.2,1.000035,13500000,8300000
7060,"NAD83(2011) / IaRCS zone 4",72,6318,167,42.5333333333333,-94.8333333333333,1.000045,14500000,8600000
7061,"NAD83(2011) / IaRCS zone 5",72,6318,167,42.65,-92.25,1.000032,15500000,8900000
7062,"NAD83(2011) / IaRCS zone 6",72,6318,82,40.25,-95.7333333333333,1.000039,16500000,6600000
7063,"NAD83(2011) / IaRCS zone 7",72,6318,82,40.25,-94.6333333333333,1.000045,17500000,6800000
7064,"NAD83(2011) / IaRCS zone 8",72,6318,82,40.25,-93.7166666666667,1.000033,18500000,7000000
7065,"NAD83(2011) / IaRCS zone 9",72,6318,82,40.25,-92.8166666666667,1.000027,19500000,7200000
7066,"NAD83(2011) / IaRCS zone 10",72,6318,167,41.8333333333333,-91.6666666666667,1.00002,20500000,8000000
7067,"NAD83(2011) / IaRCS zone 11",72,6318,82,40.25,-90.5333333333333,1.000027,21500000,7600000
7068,"NAD83(2011) / IaRCS zone 12",72,6318,167,40.9166666666667,-93.75,1.000037,22500000,6200000
7069,"NAD83(2011) / IaRCS zone 13",72,6318,82,40.25,-91.9166666666667,1.00002,23500000,6400000
7070,"NAD83(2011) / IaRCS zone 14",72,6318,82,40.25,-91.25,1.000018,24500000,6200000
7071,"RGTAAF07",265,559
7072,"RGTAAF07",266,559
7073,"RGTAAF07",1,559
7074,"RGTAAF07 / UTM zone 37S",3,7073,2,0,39,0.9996,500000,10000000
7075,"RGTAAF07 / UTM zone 38S",3,7073,2,0,45,0.9996,500000,10000000
7076,"RGTAAF07 / UTM zone 39S",3,7073,2,0,51,0.9996,500000,10000000
7077,"RGTAAF07 / UTM zone 40S",3,7073,2,0,57,0.9996,500000,10000000
7078,"RGTAAF07 / UTM zone 41S",3,7073,2,0,63,0.9996,500000,10000000
7079,"RGTAAF07 / UTM zone 42S",3,7073,2,0,69,0.9996,500000,10000000
7080,"RGTAAF07 / UTM zone 43S",3,7073,2,0,75,0.9996,500000,10000000
7081,"RGTAAF07 / UTM zone 44S",3,7073,2,0,81,0.9996,500000,10000000
7084,"RGF93 v1 (lon-lat)",558,54
7085,"RGAF09 (lon-lat)",557,502
7086,"RGAF09 (lon-lat)",558,502
7087,"RGTAAF07 (lon-lat)",557,559
7109,"NAD83(2011) / RMTCRS St Mary (m)",12,6318,2,48.5,-112.5,1.00016,150000,0
7110,"NAD83(2011) / RMTCRS Blackfeet (m)",12,6318,2,48,-112.5,1.00019,100000,0
7111,"NAD83(2011) / RMTCRS Milk River (m)",12,6318,27,48.5,-111,1.000145,150000,200000
7112,"NAD83(2011) / RMTCRS Fort Belknap (m)",12,6318,27,48.5,-108.5,1.00012,200000,150000
7113,"NAD83(2011) / RMTCRS Fort Peck Assiniboine (m)",12,6318,27,48.3333333333333,-105.5,1.00012,200000,100000
7114,"NAD83(2011) / RMTCRS Fort Peck Sioux (m)",12,6318,27,48.3333333333333,-105.5,1.00009,100000,50000
7115,"NAD83(2011) / RMTCRS Crow (m)",12,6318,2,44.75,-107.75,1.000148,200000,0
7116,"NAD83(2011) / RMTCRS Bobcat (m)",12,6318,27,46.25,-111.25,1.000185,100000,100000
7117,"NAD83(2011) / RMTCRS Billings (m)",12,6318,27,45.7833333333333,-108.416666666667,1.0001515,200000,50000
7118,"NAD83(2011) / RMTCRS Wind River (m)",12,6318,2,42.6666666666667,-108.333333333333,1.00024,100000,0
7119,"NAD83(2011) / RMTCRS St Mary (ft)",81,6318,80,48.5,-112.5,1.00016,492125.9843,0
7120,"NAD83(2011) / RMTCRS Blackfeet (ft)",81,6318,80,48,-112.5,1.00019,328083.9895,0
7121,"NAD83(2011) / RMTCRS Milk River (ft)",81,6318,544,48.5,-111,1.000145,492125.9843,656167.979
7122,"NAD83(2011) / RMTCRS Fort Belknap (ft)",81,6318,544,48.5,-108.5,1.00012,656167.979,492125.9843
7123,"NAD83(2011) / RMTCRS Fort Peck Assiniboine (ft)",81,6318,544,48.3333333333333,-105.5,1.00012,656167.979,328083.9895
7124,"NAD83(2011) / RMTCRS Fort Peck Sioux (ft)",81,6318,544,48.3333333333333,-105.5,1.00009,328083.9895,164041.9938
7125,"NAD83(2011) / RMTCRS Crow (ft)",81,6318,80,44.75,-107.75,1.000148,656167.979,0
7126,"NAD83(2011) / RMTCRS Bobcat (ft)",81,6318,544,46.25,-111.25,1.000185,328083.9895,328083.9895
7127,"NAD83(2011) / RMTCRS Billings (ft)",81,6318,544,45.7833333333333,-108.416666666667,1.0001515,656167.979,164041.9948
7128,"NAD83(2011) / RMTCRS Wind River (ftUS)",72,6318,82,42.6666666666667,-108.333333333333,1.00024,328083.3333,0
7131,"NAD83(2011) / San Francisco CS13",12,6318,2,37.75,-122.45,1.000007,48000,24000
7132,"NAD83(2011) / San Francisco CS13 (ftUS)",72,6318,82,37.75,-122.45,1.000007,157480,78740
7133,"RGTAAF07 (lon-lat)",558,559
7134,"IGD05",265,560
7135,"IGD05",266,560
7136,"IGD05",1,560
7137,"IGD05/12",265,561
7138,"IGD05/12",266,561
7139,"IGD05/12",1,561
7142,"Palestine 1923 / Palestine Grid modified",3,4281,2,31.7340969444444,35.2120805555556,1,170251.555,126867.909
7257,"NAD83(2011) / InGCS Adams (m)",12,6318,2,40.55,-84.95,1.000034,240000,36000
7258,"NAD83(2011) / InGCS Adams (ftUS)",72,6318,82,40.55,-84.95,1.000034,787400,118110
7259,"NAD83(2011) / InGCS Allen (m)",12,6318,2,40.9,-85.05,1.000031,240000,36000
7260,"NAD83(2011) / InGCS Allen (ftUS)",72,6318,82,40.9,-85.05,1.000031,787400,118110
7261,"NAD83(2011) / InGCS Bartholomew (m)",12,6318,2,39,-85.85,1.000026,240000,36000
7262,"NAD83(2011) / InGCS Bartholomew (ftUS)",72,6318,82,39,-85.85,1.000026,787400,118110
7263,"NAD83(2011) / InGCS Benton (m)",12,6318,2,40.45,-87.3,1.000029,240000,36000
7264,"NAD83(2011) / InGCS Benton (ftUS)",72,6318,82,40.45,-87.3,1.000029,787400,118110
7265,"NAD83(2011) / InGCS Blackford-Delaware (m)",12,6318,2,40.05,-85.4,1.000038,240000,36000
7266,"NAD83(2011) / InGCS Blackford-Delaware (ftUS)",72,6318,82,40.05,-85.4,1.000038,787400,118110
7267,"NAD83(2011) / InGCS Boone-Hendricks (m)",12,6318,2,39.6,-86.5,1.000036,240000,36000
7268,"NAD83(2011) / InGCS Boone-Hendricks (ftUS)",72,6318,82,39.6,-86.5,1.000036,787400,118110
7269,"NAD83(2011) / InGCS Brown (m)",12,6318,2,39,-86.3,1.00003,240000,36000
7270,"NAD83(2011) / InGCS Brown (ftUS)",72,6318,82,39,-86.3,1.00003,787400,118110
7271,"NAD83(2011) / InGCS Carroll (m)",12,6318,2,40.4,-86.65,1.000026,240000,36000
7272,"NAD83(2011) / InGCS Carroll (ftUS)",72,6318,82,40.4,-86.65,1.000026,787400,118110
7273,"NAD83(2011) / InGCS Cass (m)",12,6318,2,40.55,-86.4,1.000028,240000,36000
7274,"NAD83(2011) / InGCS Cass (ftUS)",72,6318,82,40.55,-86.4,1.000028,787400,118110
7275,"NAD83(2011) / InGCS Clark-Floyd-Scott (m)",12,6318,2,38.15,-85.6,1.000021,240000,36000
7276,"NAD83(2011) / InGCS Clark-Floyd-Scott (ftUS)",72,6318,82,38.15,-85.6,1.000021,787400,118110
7277,"NAD83(2011) / InGCS Clay (m)",12,6318,2,39.15,-87.15,1.000024,240000,36000
7278,"NAD83(2011) / InGCS Clay (ftUS)",72,6318,82,39.15,-87.15,1.000024,787400,118110
7279,"NAD83(2011) / InGCS Clinton (m)",12,6318,2,40.15,-86.6,1.000032,240000,36000
7280,"NAD83(2011) / InGCS Clinton (ftUS)",72,6318,82,40.15,-86.6,1.000032,787400,118110
7281,"NAD83(2011) / InGCS Crawford-Lawrence-Orange (m)",12,6318,2,38.1,-86.5,1.000025,240000,36000
7282,"NAD83(2011) / InGCS Crawford-Lawrence-Orange (ftUS)",72,6318,82,38.1,-86.5,1.000025,787400,118110
7283,"NAD83(2011) / InGCS Daviess-Greene (m)",12,6318,2,38.45,-87.1,1.000018,240000,36000
7284,"NAD83(2011) / InGCS Daviess-Greene (ftUS)",72,6318,82,38.45,-87.1,1.000018,787400,118110
7285,"NAD83(2011) / InGCS Dearborn-Ohio-Switzerland (m)",12,6318,2,38.65,-84.9,1.000029,240000,36000
7286,"NAD83(2011) / InGCS Dearborn-Ohio-Switzerland (ftUS)",72,6318,82,38.65,-84.9,1.000029,787400,118110
7287,"NAD83(2011) / InGCS Decatur-Rush (m)",12,6318,2,39.1,-85.65,1.000036,240000,36000
7288,"NAD83(2011) / InGCS Decatur-Rush (ftUS)",72,6318,82,39.1,-85.65,1.000036,787400,118110
7289,"NAD83(2011) / InGCS DeKalb (m)",12,6318,2,41.25,-84.95,1.000036,240000,36000
7290,"NAD83(2011) / InGCS DeKalb (ftUS)",72,6318,82,41.25,-84.95,1.000036,787400,118110
7291,"NAD83(2011) / InGCS Dubois-Martin (m)",12,6318,2,38.2,-86.95,1.00002,240000,36000
7292,"NAD83(2011) / InGCS Dubois-Martin (ftUS)",72,6318,82,38.2,-86.95,1.00002,787400,118110
7293,"NAD83(2011) / InGCS Elkhart-Kosciusko-Wabash (m)",12,6318,2,40.65,-85.85,1.000033,240000,36000
7294,"NAD83(2011) / InGCS Elkhart-Kosciusko-Wabash (ftUS)",72,6318,82,40.65,-85.85,1.000033,787400,118110
7295,"NAD83(2011) / InGCS Fayette-Franklin-Union (m)",12,6318,2,39.25,-85.05,1.000038,240000,36000
7296,"NAD83(2011) / InGCS Fayette-Franklin-Union (ftUS)",72,6318,82,39.25,-85.05,1.000038,787400,118110
7297,"NAD83(2011) / InGCS Fountain-Warren (m)",12,6318,2,39.95,-87.3,1.000025,240000,36000
7298,"NAD83(2011) / InGCS Fountain-Warren (ftUS)",72,6318,82,39.95,-87.3,1.000025,787400,118110
7299,"NAD83(2011) / InGCS Fulton-Marshall-St. Joseph (m)",12,6318,2,40.9,-86.3,1.000031,240000,36000
7300,"NAD83(2011) / InGCS Fulton-Marshall-St. Joseph (ftUS)",72,6318,82,40.9,-86.3,1.000031,787400,118110
7301,"NAD83(2011) / InGCS Gibson (m)",12,6318,2,38.15,-87.65,1.000013,240000,36000
7302,"NAD83(2011) / InGCS Gibson (ftUS)",72,6318,82,38.15,-87.65,1.000013,787400,118110
7303,"NAD83(2011) / InGCS Grant (m)",12,6318,2,40.35,-85.7,1.000034,240000,36000
7304,"NAD83(2011) / InGCS Grant (ftUS)",72,6318,82,40.35,-85.7,1.000034,787400,118110
7305,"NAD83(2011) / InGCS Hamilton-Tipton (m)",12,6318,2,39.9,-86,1.000034,240000,36000
7306,"NAD83(2011) / InGCS Hamilton-Tipton (ftUS)",72,6318,82,39.9,-86,1.000034,787400,118110
7307,"NAD83(2011) / InGCS Hancock-Madison (m)",12,6318,2,39.65,-85.8,1.000036,240000,36000
7308,"NAD83(2011) / InGCS Hancock-Madison (ftUS)",72,6318,82,39.65,-85.8,1.000036,787400,118110
7309,"NAD83(2011) / InGCS Harrison-Washington (m)",12,6318,2,37.95,-86.15,1.000027,240000,36000
7310,"NAD83(2011) / InGCS Harrison-Washington (ftUS)",72,6318,82,37.95,-86.15,1.000027,787400,118110
7311,"NAD83(2011) / InGCS Henry (m)",12,6318,2,39.75,-85.45,1.000043,240000,36000
7312,"NAD83(2011) / InGCS Henry (ftUS)",72,6318,82,39.75,-85.45,1.000043,787400,118110
7313,"NAD83(2011) / InGCS Howard-Miami (m)",12,6318,2,40.35,-86.15,1.000031,240000,36000
7314,"NAD83(2011) / InGCS Howard-Miami (ftUS)",72,6318,82,40.35,-86.15,1.000031,787400,118110
7315,"NAD83(2011) / InGCS Huntington-Whitley (m)",12,6318,2,40.65,-85.5,1.000034,240000,36000
7316,"NAD83(2011) / InGCS Huntington-Whitley (ftUS)",72,6318,82,40.65,-85.5,1.000034,787400,118110
7317,"NAD83(2011) / InGCS Jackson (m)",12,6318,2,38.7,-85.95,1.000022,240000,36000
7318,"NAD83(2011) / InGCS Jackson (ftUS)",72,6318,82,38.7,-85.95,1.000022,787400,118110
7319,"NAD83(2011) / InGCS Jasper-Porter (m)",12,6318,2,40.7,-87.1,1.000027,240000,36000
7320,"NAD83(2011) / InGCS Jasper-Porter (ftUS)",72,6318,82,40.7,-87.1,1.000027,787400,118110
7321,"NAD83(2011) / InGCS Jay (m)",12,6318,2,40.3,-85,1.000038,240000,36000
7322,"NAD83(2011) / InGCS Jay (ftUS)",72,6318,82,40.3,-85,1.000038,787400,118110
7323,"NAD83(2011) / InGCS Jefferson (m)",12,6318,2,38.55,-85.35,1.000028,240000,36000
7324,"NAD83(2011) / InGCS Jefferson (ftUS)",72,6318,82,38.55,-85.35,1.000028,787400,118110
7325,"NAD83(2011) / InGCS Jennings (m)",12,6318,2,38.8,-85.8,1.000025,240000,36000
7326,"NAD83(2011) / InGCS Jennings (ftUS)",72,6318,82,38.8,-85.8,1.000025,787400,118110
7327,"NAD83(2011) / InGCS Johnson-Marion (m)",12,6318,2,39.3,-86.15,1.000031,240000,36000
7328,"NAD83(2011) / InGCS Johnson-Marion (ftUS)",72,6318,82,39.3,-86.15,1.000031,787400,118110
7329,"NAD83(2011) / InGCS Knox (m)",12,6318,2,38.4,-87.45,1.000015,240000,36000
7330,"NAD83(2011) / InGCS Knox (ftUS)",72,6318,82,38.4,-87.45,1.000015,787400,118110
7331,"NAD83(2011) / InGCS LaGrange-Noble (m)",12,6318,2,41.25,-85.45,1.000037,240000,36000
7332,"NAD83(2011) / InGCS LaGrange-Noble (ftUS)",72,6318,82,41.25,-85.45,1.000037,787400,118110
7333,"NAD83(2011) / InGCS Lake-Newton (m)",12,6318,2,40.7,-87.4,1.000026,240000,36000
7334,"NAD83(2011) / InGCS Lake-Newton (ftUS)",72,6318,82,40.7,-87.4,1.000026,787400,118110
7335,"NAD83(2011) / InGCS LaPorte-Pulaski-Starke (m)",12,6318,2,40.9,-86.75,1.000027,240000,36000
7336,"NAD83(2011) / InGCS LaPorte-Pulaski-Starke (ftUS)",72,6318,82,40.9,-86.75,1.000027,787400,118110
7337,"NAD83(2011) / InGCS Monroe-Morgan (m)",12,6318,2,38.95,-86.5,1.000028,240000,36000
7338,"NAD83(2011) / InGCS Monroe-Morgan (ftUS)",72,6318,82,38.95,-86.5,1.000028,787400,118110
7339,"NAD83(2011) / InGCS Montgomery-Putnam (m)",12,6318,2,39.45,-86.95,1.000031,240000,36000
7340,"NAD83(2011) / InGCS Montgomery-Putnam (ftUS)",72,6318,82,39.45,-86.95,1.000031,787400,118110
7341,"NAD83(2011) / InGCS Owen (m)",12,6318,2,39.15,-86.9,1.000026,240000,36000
7342,"NAD83(2011) / InGCS Owen (ftUS)",72,6318,82,39.15,-86.9,1.000026,787400,118110
7343,"NAD83(2011) / InGCS Parke-Vermillion (m)",12,6318,2,39.6,-87.35,1.000022,240000,36000
7344,"NAD83(2011) / InGCS Parke-Vermillion (ftUS)",72,6318,82,39.6,-87.35,1.000022,787400,118110
7345,"NAD83(2011) / InGCS Perry (m)",12,6318,2,37.8,-86.7,1.00002,240000,36000
7346,"NAD83(2011) / InGCS Perry (ftUS)",72,6318,82,37.8,-86.7,1.00002,787400,118110
7347,"NAD83(2011) / InGCS Pike-Warrick (m)",12,6318,2,37.85,-87.3,1.000015,240000,36000
7348,"NAD83(2011) / InGCS Pike-Warrick (ftUS)",72,6318,82,37.85,-87.3,1.000015,787400,118110
7349,"NAD83(2011) / InGCS Posey (m)",12,6318,2,37.75,-87.95,1.000013,240000,36000
7350,"NAD83(2011) / InGCS Posey (ftUS)",72,6318,82,37.75,-87.95,1.000013,787400,118110
7351,"NAD83(2011) / InGCS Randolph-Wayne (m)",12,6318,2,39.7,-85.05,1.000044,240000,36000
7352,"NAD83(2011) / InGCS Randolph-Wayne (ftUS)",72,6318,82,39.7,-85.05,1.000044,787400,118110
7353,"NAD83(2011) / InGCS Ripley (m)",12,6318,2,38.9,-85.3,1.000038,240000,36000
7354,"NAD83(2011) / InGCS Ripley (ftUS)",72,6318,82,38.9,-85.3,1.000038,787400,118110
7355,"NAD83(2011) / InGCS Shelby (m)",12,6318,2,39.3,-85.9,1.00003,240000,36000
7356,"NAD83(2011) / InGCS Shelby (ftUS)",72,6318,82,39.3,-85.9,1.00003,787400,118110
7357,"NAD83(2011) / InGCS Spencer (m)",12,6318,2,37.75,-87.05,1.000014,240000,36000
7358,"NAD83(2011) / InGCS Spencer (ftUS)",72,6318,82,37.75,-87.05,1.000014,787400,118110
7359,"NAD83(2011) / InGCS Steuben (m)",12,6318,2,41.5,-85,1.000041,240000,36000
7360,"NAD83(2011) / InGCS Steuben (ftUS)",72,6318,82,41.5,-85,1.000041,787400,118110
7361,"NAD83(2011) / InGCS Sullivan (m)",12,6318,2,38.9,-87.5,1.000017,240000,36000
7362,"NAD83(2011) / InGCS Sullivan (ftUS)",72,6318,82,38.9,-87.5,1.000017,787400,118110
7363,"NAD83(2011) / InGCS Tippecanoe-White (m)",12,6318,2,40.2,-86.9,1.000026,240000,36000
7364,"NAD83(2011) / InGCS Tippecanoe-White (ftUS)",72,6318,82,40.2,-86.9,1.000026,787400,118110
7365,"NAD83(2011) / InGCS Vanderburgh (m)",12,6318,2,37.8,-87.55,1.000015,240000,36000
7366,"NAD83(2011) / InGCS Vanderburgh (ftUS)",72,6318,82,37.8,-87.55,1.000015,787400,118110
7367,"NAD83(2011) / InGCS Vigo (m)",12,6318,2,39.25,-87.45,1.00002,240000,36000
7368,"NAD83(2011) / InGCS Vigo (ftUS)",72,6318,82,39.25,-87.45,1.00002,787400,118110
7369,"NAD83(2011) / InGCS Wells (m)",12,6318,2,40.55,-85.25,1.000034,240000,36000
7370,"NAD83(2011) / InGCS Wells (ftUS)",72,6318,82,40.55,-85.25,1.000034,787400,118110
7371,"ONGD14",265,562
7372,"ONGD14",266,562
7373,"ONGD14",1,562
7374,"ONGD14 / UTM zone 39N",3,7373,2,0,51,0.9996,500000,0
7375,"ONGD14 / UTM zone 40N",3,7373,2,0,57,0.9996,500000,0
7376,"ONGD14 / UTM zone 41N",3,7373,2,0,63,0.9996,500000,0
7400,"NTF (Paris) + NGF IGN69 height",273,4807,5720
7404,"RT90 + RH70 height",273,4124,5718
7405,"OSGB36 / British National Grid + ODN height",273,27700,5701
7406,"NAD27 + NGVD29 height (ftUS)",273,4267,5702
7407,"NAD27 / Texas North + NGVD29 height (ftUS)",273,32037,5702
7409,"ETRS89 + EVRF2000 height",273,4258,5730
7410,"PSHD93",273,4134,5724
7411,"NTF (Paris) / Lambert zone II + NGF Lallemand height",273,27572,5719
7414,"Tokyo + JSLD69 height",273,4301,5723
7415,"Amersfoort / RD New + NAP height",273,28992,5709
7416,"ETRS89 / UTM zone 32N + DVR90 height",273,25832,5799
7417,"ETRS89 / UTM zone 33N + DVR90 height",273,25833,5799
7418,"ETRS89 / Kp2000 Jutland + DVR90 height",273,2196,5799
7419,"ETRS89 / Kp2000 Zealand + DVR90 height",273,2197,5799
7420,"ETRS89 / Kp2000 Bornholm + DVR90 height",273,2198,5799
7421,"NTF (Paris) / Lambert zone II + NGF-IGN69 height",273,27572,5720
7422,"NTF (Paris) / Lambert zone III + NGF-IGN69 height",273,27573,5720
7423,"ETRS89 + EVRF2007 height",273,4258,5621
7528,"NAD83(2011) / WISCRS Adams and Juneau (m)",12,6318,2,43.3666666666667,-90,1.0000365285,147218.6942,0.0037
7529,"NAD83(2011) / WISCRS Ashland (m)",12,6318,2,45.7061111111111,-90.6222222222222,1.0000495683,172821.9461,0.0017
7530,"NAD83(2011) / WISCRS Barron (m)",12,6318,2,45.1333333333333,-91.85,1.0000486665,93150,0.0029
7531,"NAD83(2011) / WISCRS Bayfield (m)",12,6318,27,46.6696483772222,-91.1527777777778,1.0000331195,228600.4575,148551.4837
7532,"NAD83(2011) / WISCRS Brown (m)",12,6318,2,43,-88,1.00002,31600,4600
7533,"NAD83(2011) / WISCRS Buffalo (m)",12,6318,2,43.4813888888889,-91.7972222222222,1.0000382778,175260.3502,0.0048
7534,"NAD83(2011) / WISCRS Burnett (m)",12,6318,27,45.8987148658333,-92.4577777777778,1.0000383841,64008.1276,59445.9043
7535,"NAD83(2011) / WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (m)",12,6318,2,42.7194444444444,-88.5,1.0000286569,244754.8893,0.0049
7536,"NAD83(2011) / WISCRS Chippewa (m)",12,6318,27,44.9778568986111,-91.2944444444444,1.0000391127,60045.72,44091.4346
7537,"NAD83(2011) / WISCRS Clark (m)",12,6318,2,43.6,-90.7083333333333,1.0000463003,199949.1989,0.0086
7538,"NAD83(2011) / WISCRS Columbia (m)",12,6318,27,43.4625466458333,-89.3944444444444,1.00003498,169164.3381,111569.6134
7539,"NAD83(2011) / WISCRS Crawford (m)",12,6318,27,43.200055605,-90.9388888888889,1.0000349151,113690.6274,53703.1201
7540,"NAD83(2011) / WISCRS Dane (m)",12,6318,27,43.0695160375,-89.4222222222222,1.0000384786,247193.2944,146591.9896
7541,"NAD83(2011) / WISCRS Dodge and Jefferson (m)",12,6318,2,41.4722222222222,-88.775,1.0000346418,263347.7263,0.0076
7542,"NAD83(2011) / WISCRS Door (m)",12,6318,2,44.4,-87.2722222222222,1.0000187521,158801.1176,0.0023
7543,"NAD83(2011) / WISCRS Douglas (m)",12,6318,2,45.8833333333333,-91.9166666666667,1.0000385418,59131.3183,0.0041
7544,"NAD83(2011) / WISCRS Dunn (m)",12,6318,2,44.4083333333333,-91.8944444444444,1.0000410324,51816.104,0.003
7545,"NAD83(2011) / WISCRS Eau Claire (m)",12,6318,27,44.8722811263889,-91.2888888888889,1.000035079,120091.4402,91687.9239
7546,"NAD83(2011) / WISCRS Florence (m)",12,6318,2,45.4388888888889,-88.1416666666667,1.0000552095,133502.6683,0.0063
7547,"NAD83(2011) / WISCRS Forest (m)",12,6318,2,44.0055555555556,-88.6333333333333,1.0000673004,275844.5533,0.0157
7548,"NAD83(2011) / WISCRS Grant (m)",12,6318,2,41.4111111111111,-90.8,1.0000349452,242316.4841,0.01
7549,"NAD83(2011) / WISCRS Green and Lafayette (m)",12,6318,27,42.6375622769444,-89.8388888888889,1.0000390487,170078.7403,45830.2947
7550,"NAD83(2011) / WISCRS Green Lake and Marquette (m)",12,6318,27,43.8070001177778,-89.2416666666667,1.0000344057,150876.3018,79170.7795
7551,"NAD83(2011) / WISCRS Iowa (m)",12,6318,2,42.5388888888889,-90.1611111111111,1.0000394961,113081.0261,0.0045
7552,"NAD83(2011) / WISCRS Iron (m)",12,6318,2,45.4333333333333,-90.2555555555556,1.0000677153,220980.4419,0.0085
7553,"NAD83(2011) / WISCRS Jackson (m)",12,6318,2,44.2533351277778,-90.8442965194444,1.0000353,27000,25000
7554,"NAD83(2011) / WISCRS Kenosha, Milwaukee, Ozaukee and Racine (m)",12,6318,2,42.2166666666667,-87.8944444444444,1.0000260649,185928.3728,0.0009
7555,"NAD83(2011) / WISCRS Kewaunee, Manitowoc and Sheboygan (m)",12,6318,2,43.2666666666667,-87.55,1.0000233704,79857.7614,0.0012
7556,"NAD83(2011) / WISCRS La Crosse (m)",12,6318,2,43.4511111111111,-91.3166666666667,1.0000319985,130454.6598,0.0033
7557,"NAD83(2011) / WISCRS Langlade (m)",12,6318,27,45.1542371052778,-89.0333333333333,1.0000627024,198425.197,105279.7829
7558,"NAD83(2011) / WISCRS Lincoln (m)",12,6318,2,44.8444444444444,-89.7333333333333,1.0000599003,116129.0323,0.0058
7559,"NAD83(2011) / WISCRS Marathon (m)",12,6318,27,44.9009044236111,-89.77,1.000053289,74676.1493,55049.2669
7560,"NAD83(2011) / WISCRS Marinette (m)",12,6318,2,44.6916666666667,-87.7111111111111,1.0000234982,238658.8794,0.0032
7561,"NAD83(2011) / WISCRS Menominee (m)",12,6318,2,44.7166666666667,-88.4166666666667,1.0000362499,105461.0121,0.0029
7562,"NAD83(2011) / WISCRS Monroe (m)",12,6318,27,44.0000739286111,-90.6416666666667,1.0000434122,204521.209,121923.9861
7563,"NAD83(2011) / WISCRS Oconto (m)",12,6318,2,44.3972222222222,-87.9083333333333,1.0000236869,182880.3676,0.0033
7564,"NAD83(2011) / WISCRS Oneida (m)",12,6318,27,45.7042237702778,-89.5444444444444,1.0000686968,70104.1401,57588.0346
7565,"NAD83(2011) / WISCRS Pepin and Pierce (m)",12,6318,27,44.6361488719444,-92.2277777777778,1.0000362977,167640.3354,86033.0876
7566,"NAD83(2011) / WISCRS Polk (m)",12,6318,2,44.6611111111111,-92.6333333333333,1.0000433849,141732.2823,0.0059
7567,"NAD83(2011) / WISCRS Portage (m)",12,6318,27,44.4168239752778,-89.5,1.000039936,56388.1128,50022.1874
7568,"NAD83(2011) / WISCRS Price (m)",12,6318,2,44.5555555555556,-90.4888888888889,1.0000649554,227990.8546,0.0109
7569,"NAD83(2011) / WISCRS Richland (m)",12,6318,27,43.3223129275,-90.4305555555556,1.0000375653,202387.6048,134255.4253
7570,"NAD83(2011) / WISCRS Rock (m)",12,6318,2,41.9444444444444,-89.0722222222222,1.0000337311,146304.2926,0.0068
7571,"NAD83(2011) / WISCRS Rusk (m)",12,6318,2,43.9194444444444,-91.0666666666667,1.0000495976,250546.1013,0.0234
7572,"NAD83(2011) / WISCRS Sauk (m)",12,6318,2,42.8194444444444,-89.9,1.0000373868,185623.5716,0.0051
7573,"NAD83(2011) / WISCRS Sawyer (m)",12,6318,27,45.9000991313889,-91.1166666666667,1.0000573461,216713.2336,120734.1631
7574,"NAD83(2011) / WISCRS Shawano (m)",12,6318,2,44.0361111111111,-88.6055555555556,1.000032144,262433.3253,0.0096
7575,"NAD83(2011) / WISCRS St. Croix (m)",12,6318,2,44.0361111111111,-92.6333333333333,1.0000381803,165506.7302,0.0103
7576,"NAD83(2011) / WISCRS Taylor (m)",12,6318,27,45.1778220858333,-90.4833333333333,1.0000597566,187147.5744,107746.7522
7577,"NAD83(2011) / WISCRS Trempealeau (m)",12,6318,2,43.1611111111111,-91.3666666666667,1.0000361538,256946.9138,0.0041
7578,"NAD83(2011) / WISCRS Vernon (m)",12,6318,27,43.5750329397222,-90.7833333333333,1.0000408158,222504.4451,47532.0602
7579,"NAD83(2011) / WISCRS Vilas (m)",12,6318,27,46.0778440905556,-89.4888888888889,1.0000730142,134417.0689,50337.1092
7580,"NAD83(2011) / WISCRS Walworth (m)",12,6318,27,42.6694620969444,-88.5416666666667,1.0000367192,232562.8651,111088.2224
7581,"NAD83(2011) / WISCRS Washburn (m)",12,6318,27,45.9612198333333,-91.7833333333333,1.0000475376,234086.8682,188358.6058
7582,"NAD83(2011) / WISCRS Washington (m)",12,6318,2,42.9180555555556,-88.0638888888889,1.00003738,120091.4415,0.003
7583,"NAD83(2011) / WISCRS Waukesha (m)",12,6318,2,42.5694444444444,-88.225,1.0000346179,208788.418,0.0034
7584,"NAD83(2011) / WISCRS Waupaca (m)",12,6318,2,43.4202777777778,-88.8166666666667,1.0000333645,185013.9709,0.007
7585,"NAD83(2011) / WISCRS Waushara (m)",12,6318,27,44.1139440458333,-89.2416666666667,1.0000392096,120091.4402,45069.7587
7586,"NAD83(2011) / WISCRS Wood (m)",12,6318,27,44.3625954694444,-90,1.0000421209,208483.6173,134589.754
7587,"NAD83(2011) / WISCRS Adams and Juneau (ftUS)",72,6318,82,43.3666666666667,-90,1.0000365285,482999.999,0.012
7588,"NAD83(2011) / WISCRS Ashland (ftUS)",72,6318,82,45.7061111111111,-90.6222222222222,1.0000495683,567000.001,0.006
7589,"NAD83(2011) / WISCRS Barron (ftUS)",72,6318,82,45.1333333333333,-91.85,1.0000486665,305609.625,0.01
7590,"NAD83(2011) / WISCRS Bayfield (ftUS)",72,6318,167,46.6696483772222,-91.1527777777778,1.0000331195,750000.001,487372.659
7591,"NAD83(2011) / WISCRS Brown (ftUS)",72,6318,82,43,-88,1.00002,103674.333,15091.833
7592,"NAD83(2011) / WISCRS Buffalo (ftUS)",72,6318,82,43.4813888888889,-91.7972222222222,1.0000382778,574999.999,0.016
7593,"NAD83(2011) / WISCRS Burnett (ftUS)",72,6318,167,45.8987148658333,-92.4577777777778,1.0000383841,209999.999,195032.104
7594,"NAD83(2011) / WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (ftUS)",72,6318,82,42.7194444444444,-88.5,1.0000286569,802999.999,0.016
7595,"NAD83(2011) / WISCRS Chippewa (ftUS)",72,6318,167,44.9778568986111,-91.2944444444444,1.0000391127,197000,144656.648
7596,"NAD83(2011) / WISCRS Clark (ftUS)",72,6318,82,43.6,-90.7083333333333,1.0000463003,655999.997,0.028
7597,"NAD83(2011) / WISCRS Columbia (ftUS)",72,6318,167,43.4625466458333,-89.3944444444444,1.00003498,554999.999,366041.307
7598,"NAD83(2011) / WISCRS Crawford (ftUS)",72,6318,167,43.200055605,-90.9388888888889,1.0000349151,373000,176190.987
7599,"NAD83(2011) / WISCRS Dane (ftUS)",72,6318,167,43.0695160375,-89.4222222222222,1.0000384786,811000,480943.886
7600,"NAD83(2011) / WISCRS Dodge and Jefferson (ftUS)",72,6318,82,41.4722222222222,-88.775,1.0000346418,863999.999,0.025
7601,"NAD83(2011) / WISCRS Door (ftUS)",72,6318,82,44.4,-87.2722222222222,1.0000187521,521000,0.008
7602,"NAD83(2011) / WISCRS Douglas (ftUS)",72,6318,82,45.8833333333333,-91.9166666666667,1.0000385418,194000,0.013
7603,"NAD83(2011) / WISCRS Dunn (ftUS)",72,6318,82,44.4083333333333,-91.8944444444444,1.0000410324,170000.001,0.01
7604,"NAD83(2011) / WISCRS Eau Claire (ftUS)",72,6318,167,44.8722811263889,-91.2888888888889,1.000035079,394000,300812.797
7605,"NAD83(2011) / WISCRS Florence (ftUS)",72,6318,82,45.4388888888889,-88.1416666666667,1.0000552095,438000.004,0.021
7606,"NAD83(2011) / WISCRS Forest (ftUS)",72,6318,82,44.0055555555556,-88.6333333333333,1.0000673004,905000.005,0.052
7607,"NAD83(2011) / WISCRS Grant (ftUS)",72,6318,82,41.4111111111111,-90.8,1.0000349452,794999.998,0.033
7608,"NAD83(2011) / WISCRS Green and Lafayette (ftUS)",72,6318,167,42.6375622769444,-89.8388888888889,1.0000390487,558000,150361.559
7609,"NAD83(2011) / WISCRS Green Lake and Marquette (ftUS)",72,6318,167,43.8070001177778,-89.2416666666667,1.0000344057,495000,259746.132
7610,"NAD83(2011) / WISCRS Iowa (ftUS)",72,6318,82,42.5388888888889,-90.1611111111111,1.0000394961,371000,0.015
7611,"NAD83(2011) / WISCRS Iron (ftUS)",72,6318,82,45.4333333333333,-90.2555555555556,1.0000677153,725000,0.028
7612,"NAD83(2011) / WISCRS Jackson (ftUS)",72,6318,82,44.2533351277778,-90.8442965194444,1.0000353,88582.5,82020.833
7613,"NAD83(2011) / WISCRS Kenosha, Milwaukee, Ozaukee and Racine (ftUS)",72,6318,82,42.2166666666667,-87.8944444444444,1.0000260649,610000.003,0.003
7614,"NAD83(2011) / WISCRS Kewaunee, Manitowoc and Sheboygan (ftUS)",72,6318,82,43.2666666666667,-87.55,1.0000233704,262000.006,0.004
7615,"NAD83(2011) / WISCRS La Crosse (ftUS)",72,6318,82,43.4511111111111,-91.3166666666667,1.0000319985,427999.996,0.011
7616,"NAD83(2011) / WISCRS Langlade (ftUS)",72,6318,167,45.1542371052778,-89.0333333333333,1.0000627024,651000,345405.421
7617,"NAD83(2011) / WISCRS Lincoln (ftUS)",72,6318,82,44.8444444444444,-89.7333333333333,1.0000599003,381000,0.019
7618,"NAD83(2011) / WISCRS Marathon (ftUS)",72,6318,167,44.9009044236111,-89.77,1.000053289,245000,180607.47
7619,"NAD83(2011) / WISCRS Marinette (ftUS)",72,6318,82,44.6916666666667,-87.7111111111111,1.0000234982,783000.007,0.01
7620,"NAD83(2011) / WISCRS Menominee (ftUS)",72,6318,82,44.7166666666667,-88.4166666666667,1.0000362499,346000.004,0.01
7621,"NAD83(2011) / WISCRS Monroe (ftUS)",72,6318,167,44.0000739286111,-90.6416666666667,1.0000434122,671000,400012.278
7622,"NAD83(2011) / WISCRS Oconto (ftUS)",72,6318,82,44.3972222222222,-87.9083333333333,1.0000236869,600000.006,0.011
7623,"NAD83(2011) / WISCRS Oneida (ftUS)",72,6318,167,45.7042237702778,-89.5444444444444,1.0000686968,230000,188936.744
7624,"NAD83(2011) / WISCRS Pepin and Pierce (ftUS)",72,6318,167,44.6361488719444,-92.2277777777778,1.0000362977,550000,282260.222
7625,"NAD83(2011) / WISCRS Polk (ftUS)",72,6318,82,44.6611111111111,-92.6333333333333,1.0000433849,464999.996,0.019
7626,"NAD83(2011) / WISCRS Portage (ftUS)",72,6318,167,44.4168239752778,-89.5,1.000039936,185000,164114.46
7627,"NAD83(2011) / WISCRS Price (ftUS)",72,6318,82,44.5555555555556,-90.4888888888889,1.0000649554,747999.995,0.036
7628,"NAD83(2011) / WISCRS Richland (ftUS)",72,6318,167,43.3223129275,-90.4305555555556,1.0000375653,664000,440469.675
7629,"NAD83(2011) / WISCRS Rock (ftUS)",72,6318,82,41.9444444444444,-89.0722222222222,1.0000337311,480000,0.022
7630,"NAD83(2011) / WISCRS Rusk (ftUS)",72,6318,82,43.9194444444444,-91.0666666666667,1.0000495976,822000.001,0.077
7631,"NAD83(2011) / WISCRS Sauk (ftUS)",72,6318,82,42.8194444444444,-89.9,1.0000373868,609000.001,0.017
7632,"NAD83(2011) / WISCRS Sawyer (ftUS)",72,6318,167,45.9000991313889,-91.1166666666667,1.0000573461,711000.001,396108.667
7633,"NAD83(2011) / WISCRS Shawano (ftUS)",72,6318,82,44.0361111111111,-88.6055555555556,1.000032144,861000.001,0.031
7634,"NAD83(2011) / WISCRS St. Croix (ftUS)",72,6318,82,44.0361111111111,-92.6333333333333,1.0000381803,542999.997,0.034
7635,"NAD83(2011) / WISCRS Taylor (ftUS)",72,6318,167,45.1778220858333,-90.4833333333333,1.0000597566,614000,353499.136
7636,"NAD83(2011) / WISCRS Trempealeau (ftUS)",72,6318,82,43.1611111111111,-91.3666666666667,1.0000361538,843000,0.013
7637,"NAD83(2011) / WISCRS Vernon (ftUS)",72,6318,167,43.5750329397222,-90.7833333333333,1.0000408158,730000,155944.768
7638,"NAD83(2011) / WISCRS Vilas (ftUS)",72,6318,167,46.0778440905556,-89.4888888888889,1.0000730142,441000,165147.666
7639,"NAD83(2011) / WISCRS Walworth (ftUS)",72,6318,167,42.6694620969444,-88.5416666666667,1.0000367192,763000,364461.943
7640,"NAD83(2011) / WISCRS Washburn (ftUS)",72,6318,167,45.9612198333333,-91.7833333333333,1.0000475376,768000,617973.193
7641,"NAD83(2011) / WISCRS Washington (ftUS)",72,6318,82,42.9180555555556,-88.0638888888889,1.00003738,394000.004,0.01
7642,"NAD83(2011) / WISCRS Waukesha (ftUS)",72,6318,82,42.5694444444444,-88.225,1.0000346179,685000.001,0.011
7643,"NAD83(2011) / WISCRS Waupaca (ftUS)",72,6318,82,43.4202777777778,-88.8166666666667,1.0000333645,607000.003,0.023
7644,"NAD83(2011) / WISCRS Waushara (ftUS)",72,6318,167,44.1139440458333,-89.2416666666667,1.0000392096,394000,147866.367
7645,"NAD83(2011) / WISCRS Wood (ftUS)",72,6318,167,44.3625954694444,-90,1.0000421209,684000.001,441566.551
7656,"WGS 84 (G730)",265,573
7657,"WGS 84 (G730)",266,573
7658,"WGS 84 (G873)",265,574
7659,"WGS 84 (G873)",266,574
7660,"WGS 84 (G1150)",265,575
7661,"WGS 84 (G1150)",266,575
7662,"WGS 84 (G1674)",265,576
7663,"WGS 84 (G1674)",266,576
7664,"WGS 84 (G1762)",265,577
7665,"WGS 84 (G1762)",266,577
7677,"PZ-90.02",265,578
7678,"PZ-90.02",266,578
7679,"PZ-90.11",265,579
7680,"PZ-90.11",266,579
7681,"GSK-2011",265,580
7682,"GSK-2011",266,580
7683,"GSK-2011",1,580
7684,"Kyrg-06",265,581
7685,"Kyrg-06",266,581
7686,"Kyrg-06",1,581
7692,"Kyrg-06 / zone 1",3,7686,2,0,68.5166666666667,1,1300000,14743.5
7693,"Kyrg-06 / zone 2",3,7686,2,0,71.5166666666667,1,2300000,14743.5
7694,"Kyrg-06 / zone 3",3,7686,2,0,74.5166666666667,1,3300000,14743.5
7695,"Kyrg-06 / zone 4",3,7686,2,0,77.5166666666667,1,4300000,14743.5
7696,"Kyrg-06 / zone 5",3,7686,2,0,80.5166666666667,1,5300000,14743.5
7707,"ODN (Offshore) height",272,679
7755,"WGS 84 / India NSF LCC",12,4326,53,24,80,12.472955,35.1728044444444,4000000,4000000
7756,"WGS 84 / Andhra Pradesh",12,4326,53,16.25543298,80.875,13.75,18.75,1000000,1000000
7757,"WGS 84 / Arunachal Pradesh",12,4326,53,28.00157897,94.5,27,29,1000000,1000000
7758,"WGS 84 / Assam",12,4326,53,26.00257703,92.75,24.6666666666667,27.3333333333333,1000000,1000000
7759,"WGS 84 / Bihar",12,4326,53,25.87725247,85.875,24.625,27.125,1000000,1000000
7760,"WGS 84 / Delhi",12,4326,53,28.62510126,77,28.375,28.875,1000000,1000000
7761,"WGS 84 / Gujarat",12,4326,53,22.37807121,71.375,20.7916666666667,23.9583333333333,1000000,1000000
7762,"WGS 84 / Haryana",12,4326,53,29.25226266,76,28.0833333333333,30.4166666666667,1000000,1000000
7763,"WGS 84 / Himachal Pradesh",12,4326,53,31.75183497,77.375,30.75,32.75,1000000,1000000
7764,"WGS 84 / Jammu and Kashmir",12,4326,53,34.75570874,76.5,33.0833333333333,36.4166666666667,1000000,1000000
7765,"WGS 84 / Jharkhand",12,4326,53,23.62652682,85.625,22.5416666666667,24.7083333333333,1000000,1000000
7766,"WGS 84 / Madhya Pradesh",12,4326,53,24.00529821,78.375,22,26,1000000,1000000
7767,"WGS 84 / Maharashtra",12,4326,53,18.88015774,76.75,16.625,21.125,1000000,1000000
7768,"WGS 84 / Manipur",12,4326,53,24.75060911,94,24.0833333333333,25.4166666666667,1000000,1000000
7769,"WGS 84 / Meghalaya",12,4326,53,25.62524747,91.375,25.2083333333333,26.0416666666667,1000000,1000000
7770,"WGS 84 / Nagaland",12,4326,53,26.12581974,94.375,25.375,26.875,1000000,1000000
7771,"WGS 84 / India Northeast",12,4326,53,25.63452135,93.5,23.0416666666667,28.2083333333333,1000000,1000000
7772,"WGS 84 / Orissa",12,4326,53,20.25305174,84.375,18.5833333333333,21.9166666666667,1000000,1000000
7773,"WGS 84 / Punjab",12,4326,53,31.00178226,75.375,30,32,1000000,1000000
7774,"WGS 84 / Rajasthan",12,4326,53,26.88505546,73.875,24.2916666666667,29.4583333333333,1000000,1000000
7775,"WGS 84 / Uttar Pradesh",12,4326,53,27.13270823,80.875,24.875,29.375,1000000,1000000
7776,"WGS 84 / Uttaranchal",12,4326,53,30.0017132,79.375,29,31,1000000,1000000
7777,"WGS 84 / Andaman and Nicobar",12,4326,2,10.25,93.25,0.9999428,1000000,1000000
7778,"WGS 84 / Chhattisgarh",12,4326,2,21,82.25,0.9998332,1000000,1000000
7779,"WGS 84 / Goa",12,4326,2,15.375,74,0.9999913,1000000,1000000
7780,"WGS 84 / Karnataka",12,4326,2,15.125,76.375,0.9998012,1000000,1000000
7781,"WGS 84 / Kerala",12,4326,2,10.5,76,0.9999177,1000000,1000000
7782,"WGS 84 / Lakshadweep",12,4326,2,10,73.125,0.9999536,1000000,1000000
7783,"WGS 84 / Mizoram",12,4326,2,23.125,92.75,0.9999821,1000000,1000000
7784,"WGS 84 / Sikkim",12,4326,2,27.625,88.5,0.9999926,1000000,1000000
7785,"WGS 84 / Tamil Nadu",12,4326,2,10.875,78.375,0.9997942,1000000,1000000
7786,"WGS 84 / Tripura",12,4326,2,23.75,91.75,0.9999822,1000000,1000000
7787,"WGS 84 / West Bengal",12,4326,2,24.375,87.875,0.9998584,1000000,1000000
7789,"ITRF2014",265,582
7791,"RDN2008 / UTM zone 32N",3,6706,2,0,9,0.9996,500000,0
7792,"RDN2008 / UTM zone 33N",3,6706,2,0,15,0.9996,500000,0
7793,"RDN2008 / UTM zone 34N",3,6706,2,0,21,0.9996,500000,0
7794,"RDN2008 / Italy zone (E-N)",3,6706,2,0,12,0.9985,7000000,0
7795,"RDN2008 / Zone 12 (E-N)",3,6706,2,0,12,1,3000000,0
7796,"BGS2005",265,583
7797,"BGS2005",266,583
7798,"BGS2005",1,583
7799,"BGS2005 / UTM zone 34N (N-E)",62,7798,2,0,21,0.9996,500000,0
7800,"BGS2005 / UTM zone 35N (N-E)",62,7798,2,0,27,0.9996,500000,0
7801,"BGS2005 / CCS2005",62,7798,53,42.6678756833333,25.5,42,43.3333333333333,500000,4725824.3591
7803,"BGS2005 / UTM zone 34N",3,7798,2,0,21,0.9996,500000,0
7805,"BGS2005 / UTM zone 36N",3,7798,2,0,33,0.9996,500000,0
7815,"WGS 84 (Transit)",265,584
7816,"WGS 84 (Transit)",266,584
7825,"Pulkovo 1942 / CS63 zone X1",18,4284,2,0.0833333333333333,23.5,1,1300000,0
7826,"Pulkovo 1942 / CS63 zone X2",18,4284,2,0.0833333333333333,26.5,1,2300000,0
7827,"Pulkovo 1942 / CS63 zone X3",18,4284,2,0.0833333333333333,29.5,1,3300000,0
7828,"Pulkovo 1942 / CS63 zone X4",18,4284,2,0.0833333333333333,32.5,1,4300000,0
7829,"Pulkovo 1942 / CS63 zone X5",18,4284,2,0.0833333333333333,35.5,1,5300000,0
7830,"Pulkovo 1942 / CS63 zone X6",18,4284,2,0.0833333333333333,38.5,1,6300000,0
7831,"Pulkovo 1942 / CS63 zone X7",18,4284,2,0.0833333333333333,41.5,1,7300000,0
7837,"DHHN2016 height",272,751
7839,"NZVD2016 height",272,716
7842,"GDA2020",265,585
7843,"GDA2020",266,585
7844,"GDA2020",1,585
7845,"GDA2020 / GA LCC",3,7844,53,0,134,-18,-36,0,0
7846,"GDA2020 / MGA zone 46",3,7844,2,0,93,0.9996,500000,10000000
7847,"GDA2020 / MGA zone 47",3,7844,2,0,99,0.9996,500000,10000000
7848,"GDA2020 / MGA zone 48",3,7844,2,0,105,0.9996,500000,10000000
7849,"GDA2020 / MGA zone 49",3,7844,2,0,111,0.9996,500000,10000000
7850,"GDA2020 / MGA zone 50",3,7844,2,0,117,0.9996,500000,10000000
7851,"GDA2020 / MGA zone 51",3,7844,2,0,123,0.9996,500000,10000000
7852,"GDA2020 / MGA zone 52",3,7844,2,0,129,0.9996,500000,10000000
7853,"GDA2020 / MGA zone 53",3,7844,2,0,135,0.9996,500000,10000000
7854,"GDA2020 / MGA zone 54",3,7844,2,0,141,0.9996,500000,10000000
7855,"GDA2020 / MGA zone 55",3,7844,2,0,147,0.9996,500000,10000000
7856,"GDA2020 / MGA zone 56",3,7844,2,0,153,0.9996,500000,10000000
7857,"GDA2020 / MGA zone 57",3,7844,2,0,159,0.9996,500000,10000000
7858,"GDA2020 / MGA zone 58",3,7844,2,0,165,0.9996,500000,10000000
7859,"GDA2020 / MGA zone 59",3,7844,2,0,171,0.9996,500000,10000000
7877,"Astro DOS 71 / SHLG71",3,4710,2,-15.9666666666667,-5.71666666666667,1,300000,2000000
7878,"Astro DOS 71 / UTM zone 30S",3,4710,2,0,-3,0.9996,500000,10000000
7879,"St. Helena Tritan",265,586
7880,"St. Helena Tritan",266,586
7881,"St. Helena Tritan",1,586
7882,"St. Helena Tritan / SHLG(Tritan)",3,7881,2,-15.9666666666667,-5.71666666666667,1,299483.737,2000527.879
7883,"St. Helena Tritan / UTM zone 30S",3,7881,2,0,-3,0.9996,500000,10000000
7884,"SHGD2015",265,587
7885,"SHGD2015",266,587
7886,"SHGD2015",1,587
7887,"SHMG2015",3,7886,2,0,-3,0.9996,500000,10000000
7888,"Jamestown 1971 height",272,597
7889,"St. Helena Tritan 2011 height",272,598
7890,"SHVD2015 height",272,599
7899,"GDA2020 / Vicgrid",3,7844,53,-37,145,-36,-38,2500000,2500000
7900,"ITRF88",266,462
7901,"ITRF89",266,463
7902,"ITRF90",266,464
7903,"ITRF91",266,465
7904,"ITRF92",266,466
7905,"ITRF93",266,467
7906,"ITRF94",266,468
7907,"ITRF96",266,469
7908,"ITRF97",266,470
7909,"ITRF2000",266,471
7910,"ITRF2005",266,460
7911,"ITRF2008",266,487
7912,"ITRF2014",266,582
7914,"ETRF89",265,588
7915,"ETRF89",266,588
7916,"ETRF90",265,589
7917,"ETRF90",266,589
7918,"ETRF91",265,590
7919,"ETRF91",266,590
7920,"ETRF92",265,591
7921,"ETRF92",266,591
7922,"ETRF93",265,592
7923,"ETRF93",266,592
7924,"ETRF94",265,593
7925,"ETRF94",266,593
7926,"ETRF96",265,594
7927,"ETRF96",266,594
7928,"ETRF97",265,595
7929,"ETRF97",266,595
7930,"ETRF2000",265,596
7931,"ETRF2000",266,596
7954,"Astro DOS 71 / UTM zone 30S + Jamestown 1971 height",273,7878,7888
7955,"St. Helena Tritan / UTM zone 30S + Tritan 2011 height",273,7883,7889
7956,"SHMG2015 + SHVD2015 height",273,7887,7890
7991,"NAD27 / MTM zone 10",12,4267,2,0,-79.5,0.9999,304800,0
7992,"Malongo 1987 / UTM zone 33S",3,4259,2,0,15,0.9996,500000,10000000
8013,"GDA2020 / ALB2020",3,7844,2,0,117.883333333333,1.0000044,50000,4100000
8014,"GDA2020 / BIO2020",3,7844,2,0,115.25,1.0000022,60000,2700000
8015,"GDA2020 / BRO2020",3,7844,2,0,122.333333333333,1.00000298,50000,2300000
8016,"GDA2020 / BCG2020",3,7844,2,0,115.433333333333,0.99999592,50000,4000000
8017,"GDA2020 / CARN2020",3,7844,2,0,113.666666666667,0.99999796,50000,3050000
8018,"GDA2020 / CIG2020",3,7844,2,0,105.625,1.00002514,50000,1400000
8019,"GDA2020 / CKIG2020",3,7844,2,0,96.875,0.99999387,50000,1600000
8020,"GDA2020 / COL2020",3,7844,2,0,115.933333333333,1.000019,40000,4100000
8021,"GDA2020 / ESP2020",3,7844,2,0,121.883333333333,1.0000055,50000,4050000
8022,"GDA2020 / EXM2020",3,7844,2,0,114.066666666667,1.00000236,50000,2750000
8023,"GDA2020 / GCG2020",3,7844,2,0,114.583333333333,1.00000628,50000,3450000
8024,"GDA2020 / GOLD2020",3,7844,2,0,121.5,1.00004949,60000,3800000
8025,"GDA2020 / JCG2020",3,7844,2,0,114.983333333333,1.00000314,50000,3650000
8026,"GDA2020 / KALB2020",3,7844,2,0,114.315277777778,1.000014,55000,3700000
8027,"GDA2020 / KAR2020",3,7844,2,0,116.933333333333,0.9999989,50000,2550000
8028,"GDA2020 / KUN2020",3,7844,2,0,128.75,1.0000165,50000,2100000
8029,"GDA2020 / LCG2020",3,7844,2,0,115.366666666667,1.00000157,50000,3750000
8030,"GDA2020 / MRCG2020",3,7844,2,0,115.166666666667,1.0000055,50000,4050000
8031,"GDA2020 / PCG2020",3,7844,2,0,115.816666666667,0.99999906,50000,3900000
8032,"GDA2020 / PHG2020",3,7844,2,0,118.6,1.00000135,50000,2500000
8035,"WGS 84 / TM Zone 20N (ftUS)",72,4326,82,0,-63,0.9996,1640416.667,0
8036,"WGS 84 / TM Zone 21N (ftUS)",72,4326,82,0,-57,0.9996,1640416.667,0
8042,"Gusterberg (Ferro)",1,600
8043,"St. Stephen (Ferro)",1,601
8044,"Gusterberg Grid (Ferro)",30,8042,45,48.0384638888889,31.8041805555556,0,0
8045,"St. Stephen Grid (Ferro)",30,8043,45,48.2087611111111,34.0409222222222,0,0
8058,"GDA2020 / NSW Lambert",3,7844,53,-33.25,147,-30.75,-35.75,9300000,4500000
8059,"GDA2020 / SA Lambert",3,7844,53,-32,135,-28,-36,1000000,2000000
8065,"NAD83(2011) / PCCS zone 1 (ft)",81,6318,602,32.25,-111.4,45,45,1.00011,160000,800000
8066,"NAD83(2011) / PCCS zone 2 (ft)",81,6318,80,31.25,-112.166666666667,1.00009,1800000,1000000
8067,"NAD83(2011) / PCCS zone 3 (ft)",81,6318,80,31.5,-113.166666666667,1.000055,600000,0
8068,"NAD83(2011) / PCCS zone 4 (ft)",81,6318,544,30.5,-110.75,0.9998,30000,-620000
8082,"NAD83(CSRS)v6 / MTM NS 2010 zone 4",3,8252,2,0,-61.5,0.9999,24500000,0
8083,"NAD83(CSRS)v6 / MTM NS 2010 zone 5",3,8252,2,0,-64.5,0.9999,25500000,0
8084,"ISN2016",265,604
8085,"ISN2016",266,604
8086,"ISN2016",1,604
8088,"ISN2016 / Lambert 2016",12,8086,53,65,-19,64.25,65.75,2700000,300000
8089,"ISH2004 height",272,755
8090,"NAD83(HARN) / WISCRS Florence (m)",12,4152,2,45.4388888888889,-88.1416666666667,1.0000552095,133502.6683,0.0063
8091,"NAD83(HARN) / WISCRS Florence (ftUS)",72,4152,82,45.4388888888889,-88.1416666666667,1.0000552095,438000.004,0.021
8092,"NAD83(HARN) / WISCRS Eau Claire (m)",12,4152,27,44.8722811263889,-91.2888888888889,1.000035079,120091.4402,91687.9239
8093,"NAD83(HARN) / WISCRS Eau Claire (ftUS)",72,4152,167,44.8722811263889,-91.2888888888889,1.000035079,394000,300812.797
8095,"NAD83(HARN) / WISCRS Wood (m)",12,4152,27,44.3625954694444,-90,1.0000421209,208483.6173,134589.754
8096,"NAD83(HARN) / WISCRS Wood (ftUS)",72,4152,167,44.3625954694444,-90,1.0000421209,684000.001,441566.551
8097,"NAD83(HARN) / WISCRS Waushara (m)",12,4152,27,44.1139440458333,-89.2416666666667,1.0000392096,120091.4402,45069.7587
8098,"NAD83(HARN) / WISCRS Waushara (ftUS)",72,4152,167,44.1139440458333,-89.2416666666667,1.0000392096,394000,147866.367
8099,"NAD83(HARN) / WISCRS Waupaca (m)",12,4152,2,43.4202777777778,-88.8166666666667,1.0000333645,185013.9709,0.007
8100,"NAD83(HARN) / WISCRS Waupaca (ftUS)",72,4152,82,43.4202777777778,-88.8166666666667,1.0000333645,607000.003,0.023
8101,"NAD83(HARN) / WISCRS Waukesha (m)",12,4152,2,42.5694444444444,-88.225,1.0000346179,208788.418,0.0034
8102,"NAD83(HARN) / WISCRS Waukesha (ftUS)",72,4152,82,42.5694444444444,-88.225,1.0000346179,685000.001,0.011
8103,"NAD83(HARN) / WISCRS Washington (m)",12,4152,2,42.9180555555556,-88.0638888888889,1.00003738,120091.4415,0.003
8104,"NAD83(HARN) / WISCRS Washington (ftUS)",72,4152,82,42.9180555555556,-88.0638888888889,1.00003738,394000.004,0.01
8105,"NAD83(HARN) / WISCRS Washburn (m)",12,4152,27,45.9612198333333,-91.7833333333333,1.0000475376,234086.8682,188358.6058
8106,"NAD83(HARN) / WISCRS Washburn (ftUS)",72,4152,167,45.9612198333333,-91.7833333333333,1.0000475376,768000,617973.193
8107,"NAD83(HARN) / WISCRS Walworth (m)",12,4152,27,42.6694620969444,-88.5416666666667,1.0000367192,232562.8651,111088.2224
8108,"NAD83(HARN) / WISCRS Walworth (ftUS)",72,4152,167,42.6694620969444,-88.5416666666667,1.0000367192,763000,364461.943
8109,"NAD83(HARN) / WISCRS Vilas (m)",12,4152,27,46.0778440905556,-89.4888888888889,1.0000730142,134417.0689,50337.1092
8110,"NAD83(HARN) / WISCRS Vilas (ftUS)",72,4152,167,46.0778440905556,-89.4888888888889,1.0000730142,441000,165147.666
8111,"NAD83(HARN) / WISCRS Vernon (m)",12,4152,27,43.5750329397222,-90.7833333333333,1.0000408158,222504.4451,47532.0602
8112,"NAD83(HARN) / WISCRS Vernon (ftUS)",72,4152,167,43.5750329397222,-90.7833333333333,1.0000408158,730000,155944.768
8113,"NAD83(HARN) / WISCRS Trempealeau (m)",12,4152,2,43.1611111111111,-91.3666666666667,1.0000361538,256946.9138,0.0041
8114,"NAD83(HARN) / WISCRS Trempealeau (ftUS)",72,4152,82,43.1611111111111,-91.3666666666667,1.0000361538,843000,0.013
8115,"NAD83(HARN) / WISCRS Taylor (m)",12,4152,27,45.1778220858333,-90.4833333333333,1.0000597566,187147.5744,107746.7522
8116,"NAD83(HARN) / WISCRS Taylor (ftUS)",72,4152,167,45.1778220858333,-90.4833333333333,1.0000597566,614000,353499.136
8117,"NAD83(HARN) / WISCRS St. Croix (m)",12,4152,2,44.0361111111111,-92.6333333333333,1.0000381803,165506.7302,0.0103
8118,"NAD83(HARN) / WISCRS St. Croix (ftUS)",72,4152,82,44.0361111111111,-92.6333333333333,1.0000381803,542999.997,0.034
8119,"NAD83(HARN) / WISCRS Shawano (m)",12,4152,2,44.0361111111111,-88.6055555555556,1.000032144,262433.3253,0.0096
8120,"NAD83(HARN) / WISCRS Shawano (ftUS)",72,4152,82,44.0361111111111,-88.6055555555556,1.000032144,861000.001,0.031
8121,"NAD83(HARN) / WISCRS Sawyer (m)",12,4152,27,45.9000991313889,-91.1166666666667,1.0000573461,216713.2336,120734.1631
8122,"NAD83(HARN) / WISCRS Sawyer (ftUS)",72,4152,167,45.9000991313889,-91.1166666666667,1.0000573461,711000.001,396108.667
8123,"NAD83(HARN) / WISCRS Sauk (m)",12,4152,2,42.8194444444444,-89.9,1.0000373868,185623.5716,0.0051
8124,"NAD83(HARN) / WISCRS Sauk (ftUS)",72,4152,82,42.8194444444444,-89.9,1.0000373868,609000.001,0.017
8125,"NAD83(HARN) / WISCRS Rusk (m)",12,4152,2,43.9194444444444,-91.0666666666667,1.0000495976,250546.1013,0.0234
8126,"NAD83(HARN) / WISCRS Rusk (ftUS)",72,4152,82,43.9194444444444,-91.0666666666667,1.0000495976,822000.001,0.077
8127,"NAD83(HARN) / WISCRS Rock (m)",12,4152,2,41.9444444444444,-89.0722222222222,1.0000337311,146304.2926,0.0068
8128,"NAD83(HARN) / WISCRS Rock (ftUS)",72,4152,82,41.9444444444444,-89.0722222222222,1.0000337311,480000,0.022
8129,"NAD83(HARN) / WISCRS Richland (m)",12,4152,27,43.3223129275,-90.4305555555556,1.0000375653,202387.6048,134255.4253
8130,"NAD83(HARN) / WISCRS Richland (ftUS)",72,4152,167,43.3223129275,-90.4305555555556,1.0000375653,664000,440469.675
8131,"NAD83(HARN) / WISCRS Price (m)",12,4152,2,44.5555555555556,-90.4888888888889,1.0000649554,227990.8546,0.0109
8132,"NAD83(HARN) / WISCRS Price (ftUS)",72,4152,82,44.5555555555556,-90.4888888888889,1.0000649554,747999.995,0.036
8133,"NAD83(HARN) / WISCRS Portage (m)",12,4152,27,44.4168239752778,-89.5,1.000039936,56388.1128,50022.1874
8134,"NAD83(HARN) / WISCRS Portage (ftUS)",72,4152,167,44.4168239752778,-89.5,1.000039936,185000,164114.46
8135,"NAD83(HARN) / WISCRS Polk (m)",12,4152,2,44.6611111111111,-92.6333333333333,1.0000433849,141732.2823,0.0059
8136,"NAD83(HARN) / WISCRS Polk (ftUS)",72,4152,82,44.6611111111111,-92.6333333333333,1.0000433849,464999.996,0.019
8137,"NAD83(HARN) / WISCRS Pepin and Pierce (m)",12,4152,27,44.6361488719444,-92.2277777777778,1.0000362977,167640.3354,86033.0876
8138,"NAD83(HARN) / WISCRS Pepin and Pierce (ftUS)",72,4152,167,44.6361488719444,-92.2277777777778,1.0000362977,550000,282260.222
8139,"NAD83(HARN) / WISCRS Oneida (m)",12,4152,27,45.7042237702778,-89.5444444444444,1.0000686968,70104.1401,57588.0346
8140,"NAD83(HARN) / WISCRS Oneida (ftUS)",72,4152,167,45.7042237702778,-89.5444444444444,1.0000686968,230000,188936.744
8141,"NAD83(HARN) / WISCRS Oconto (m)",12,4152,2,44.3972222222222,-87.9083333333333,1.0000236869,182880.3676,0.0033
8142,"NAD83(HARN) / WISCRS Oconto (ftUS)",72,4152,82,44.3972222222222,-87.9083333333333,1.0000236869,600000.006,0.011
8143,"NAD83(HARN) / WISCRS Monroe (m)",12,4152,27,44.0000739286111,-90.6416666666667,1.0000434122,204521.209,121923.9861
8144,"NAD83(HARN) / WISCRS Monroe (ftUS)",72,4152,167,44.0000739286111,-90.6416666666667,1.0000434122,671000,400012.278
8145,"NAD83(HARN) / WISCRS Menominee (m)",12,4152,2,44.7166666666667,-88.4166666666667,1.0000362499,105461.0121,0.0029
8146,"NAD83(HARN) / WISCRS Menominee (ftUS)",72,4152,82,44.7166666666667,-88.4166666666667,1.0000362499,346000.004,0.01
8147,"NAD83(HARN) / WISCRS Marinette (m)",12,4152,2,44.6916666666667,-87.7111111111111,1.0000234982,238658.8794,0.0032
8148,"NAD83(HARN) / WISCRS Marinette (ftUS)",72,4152,82,44.6916666666667,-87.7111111111111,1.0000234982,783000.007,0.01
8149,"NAD83(HARN) / WISCRS Marathon (m)",12,4152,27,44.9009044236111,-89.77,1.000053289,74676.1493,55049.2669
8150,"NAD83(HARN) / WISCRS Marathon (ftUS)",72,4152,167,44.9009044236111,-89.77,1.000053289,245000,180607.47
8151,"NAD83(HARN) / WISCRS Lincoln (m)",12,4152,2,44.8444444444444,-89.7333333333333,1.0000599003,116129.0323,0.0058
8152,"NAD83(HARN) / WISCRS Lincoln (ftUS)",72,4152,82,44.8444444444444,-89.7333333333333,1.0000599003,381000,0.019
8153,"NAD83(HARN) / WISCRS Langlade (m)",12,4152,27,45.1542371052778,-89.0333333333333,1.0000627024,198425.197,105279.7829
8154,"NAD83(HARN) / WISCRS Langlade (ftUS)",72,4152,167,45.1542371052778,-89.0333333333333,1.0000627024,651000,345405.421
8155,"NAD83(HARN) / WISCRS La Crosse (m)",12,4152,2,43.4511111111111,-91.3166666666667,1.0000319985,130454.6598,0.0033
8156,"NAD83(HARN) / WISCRS La Crosse (ftUS)",72,4152,82,43.4511111111111,-91.3166666666667,1.0000319985,427999.996,0.011
8157,"NAD83(HARN) / WISCRS Kewaunee, Manitowoc and Sheboygan (m)",12,4152,2,43.2666666666667,-87.55,1.0000233704,79857.7614,0.0012
8158,"NAD83(HARN) / WISCRS Kewaunee, Manitowoc and Sheboygan (ftUS)",72,4152,82,43.2666666666667,-87.55,1.0000233704,262000.006,0.004
8159,"NAD83(HARN) / WISCRS Kenosha, Milwaukee, Ozaukee and Racine (m)",12,4152,2,42.2166666666667,-87.8944444444444,1.0000260649,185928.3728,0.0009
8160,"NAD83(HARN) / WISCRS Kenosha, Milwaukee, Ozaukee and Racine (ftUS)",72,4152,82,42.2166666666667,-87.8944444444444,1.0000260649,610000.003,0.003
8161,"NAD83(HARN) / WISCRS Jackson (m)",12,4152,2,44.2533351277778,-90.8442965194444,1.0000353,27000,25000
8162,"NAD83(HARN) / WISCRS Jackson (ftUS)",72,4152,82,44.2533351277778,-90.8442965194444,1.0000353,88582.5,82020.833
8163,"NAD83(HARN) / WISCRS Iron (m)",12,4152,2,45.4333333333333,-90.2555555555556,1.0000677153,220980.4419,0.0085
8164,"NAD83(HARN) / WISCRS Iron (ftUS)",72,4152,82,45.4333333333333,-90.2555555555556,1.0000677153,725000,0.028
8165,"NAD83(HARN) / WISCRS Iowa (m)",12,4152,2,42.5388888888889,-90.1611111111111,1.0000394961,113081.0261,0.0045
8166,"NAD83(HARN) / WISCRS Iowa (ftUS)",72,4152,82,42.5388888888889,-90.1611111111111,1.0000394961,371000,0.015
8167,"NAD83(HARN) / WISCRS Green Lake and Marquette (m)",12,4152,27,43.8070001177778,-89.2416666666667,1.0000344057,150876.3018,79170.7795
8168,"NAD83(HARN) / WISCRS Green Lake and Marquette (ftUS)",72,4152,167,43.8070001177778,-89.2416666666667,1.0000344057,495000,259746.132
8169,"NAD83(HARN) / WISCRS Green and Lafayette (m)",12,4152,27,42.6375622769444,-89.8388888888889,1.0000390487,170078.7403,45830.2947
8170,"NAD83(HARN) / WISCRS Green and Lafayette (ftUS)",72,4152,167,42.6375622769444,-89.8388888888889,1.0000390487,558000,150361.559
8171,"NAD83(HARN) / WISCRS Grant (m)",12,4152,2,41.4111111111111,-90.8,1.0000349452,242316.4841,0.01
8172,"NAD83(HARN) / WISCRS Grant (ftUS)",72,4152,82,41.4111111111111,-90.8,1.0000349452,794999.998,0.033
8173,"NAD83(HARN) / WISCRS Forest (m)",12,4152,2,44.0055555555556,-88.6333333333333,1.0000673004,275844.5533,0.0157
8177,"NAD83(HARN) / WISCRS Forest (ftUS)",72,4152,82,44.0055555555556,-88.6333333333333,1.0000673004,905000.005,0.052
8179,"NAD83(HARN) / WISCRS Dunn (m)",12,4152,2,44.4083333333333,-91.8944444444444,1.0000410324,51816.104,0.003
8180,"NAD83(HARN) / WISCRS Dunn (ftUS)",72,4152,82,44.4083333333333,-91.8944444444444,1.0000410324,170000.001,0.01
8181,"NAD83(HARN) / WISCRS Douglas (m)",12,4152,2,45.8833333333333,-91.9166666666667,1.0000385418,59131.3183,0.0041
8182,"NAD83(HARN) / WISCRS Douglas (ftUS)",72,4152,82,45.8833333333333,-91.9166666666667,1.0000385418,194000,0.013
8184,"NAD83(HARN) / WISCRS Door (m)",12,4152,2,44.4,-87.2722222222222,1.0000187521,158801.1176,0.0023
8185,"NAD83(HARN) / WISCRS Door (ftUS)",72,4152,82,44.4,-87.2722222222222,1.0000187521,521000,0.008
8187,"NAD83(HARN) / WISCRS Dodge and Jefferson (m)",12,4152,2,41.4722222222222,-88.775,1.0000346418,263347.7263,0.0076
8189,"NAD83(HARN) / WISCRS Dodge and Jefferson (ftUS)",72,4152,82,41.4722222222222,-88.775,1.0000346418,863999.999,0.025
8191,"NAD83(HARN) / WISCRS Dane (m)",12,4152,27,43.0695160375,-89.4222222222222,1.0000384786,247193.2944,146591.9896
8193,"NAD83(HARN) / WISCRS Dane (ftUS)",72,4152,167,43.0695160375,-89.4222222222222,1.0000384786,811000,480943.886
8196,"NAD83(HARN) / WISCRS Crawford (m)",12,4152,27,43.200055605,-90.9388888888889,1.0000349151,113690.6274,53703.1201
8197,"NAD83(HARN) / WISCRS Crawford (ftUS)",72,4152,167,43.200055605,-90.9388888888889,1.0000349151,373000,176190.987
8198,"NAD83(HARN) / WISCRS Columbia (m)",12,4152,27,43.4625466458333,-89.3944444444444,1.00003498,169164.3381,111569.6134
8200,"NAD83(HARN) / WISCRS Columbia (ftUS)",72,4152,167,43.4625466458333,-89.3944444444444,1.00003498,554999.999,366041.307
8201,"NAD83(HARN) / WISCRS Clark (m)",12,4152,2,43.6,-90.7083333333333,1.0000463003,199949.1989,0.0086
8202,"NAD83(HARN) / WISCRS Clark (ftUS)",72,4152,82,43.6,-90.7083333333333,1.0000463003,655999.997,0.028
8203,"NAD83(HARN) / WISCRS Chippewa (m)",12,4152,27,44.9778568986111,-91.2944444444444,1.0000391127,60045.72,44091.4346
8204,"NAD83(HARN) / WISCRS Chippewa (ftUS)",72,4152,167,44.9778568986111,-91.2944444444444,1.0000391127,197000,144656.648
8205,"NAD83(HARN) / WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (m)",12,4152,2,42.7194444444444,-88.5,1.0000286569,244754.8893,0.0049
8206,"NAD83(HARN) / WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (ftUS)",72,4152,82,42.7194444444444,-88.5,1.0000286569,802999.999,0.016
8207,"NAD83(HARN) / WISCRS Burnett (m)",12,4152,27,45.8987148658333,-92.4577777777778,1.0000383841,64008.1276,59445.9043
8208,"NAD83(HARN) / WISCRS Burnett (ftUS)",72,4152,167,45.8987148658333,-92.4577777777778,1.0000383841,209999.999,195032.104
8209,"NAD83(HARN) / WISCRS Buffalo (m)",12,4152,2,43.4813888888889,-91.7972222222222,1.0000382778,175260.3502,0.0048
8210,"NAD83(HARN) / WISCRS Buffalo (ftUS)",72,4152,82,43.4813888888889,-91.7972222222222,1.0000382778,574999.999,0.016
8212,"NAD83(HARN) / WISCRS Brown (m)",12,4152,2,43,-88,1.00002,31600,4600
8213,"NAD83(HARN) / WISCRS Brown (ftUS)",72,4152,82,43,-88,1.00002,103674.333,15091.833
8214,"NAD83(HARN) / WISCRS Bayfield (m)",12,4152,27,46.6696483772222,-91.1527777777778,1.0000331195,228600.4575,148551.4837
8216,"NAD83(HARN) / WISCRS Bayfield (ftUS)",72,4152,167,46.6696483772222,-91.1527777777778,1.0000331195,750000.001,487372.659
8218,"NAD83(HARN) / WISCRS Barron (m)",12,4152,2,45.1333333333333,-91.85,1.0000486665,93150,0.0029
8220,"NAD83(HARN) / WISCRS Barron (ftUS)",72,4152,82,45.1333333333333,-91.85,1.0000486665,305609.625,0.01
8222,"NAD83(HARN) / WISCRS Ashland (m)",12,4152,2,45.7061111111111,-90.6222222222222,1.0000495683,172821.9461,0.0017
8224,"NAD83(HARN) / WISCRS Ashland (ftUS)",72,4152,82,45.7061111111111,-90.6222222222222,1.0000495683,567000.001,0.006
8225,"NAD83(HARN) / WISCRS Adams and Juneau (m)",12,4152,2,43.3666666666667,-90,1.0000365285,147218.6942,0.0037
8226,"NAD83(HARN) / WISCRS Adams and Juneau (ftUS)",72,4152,82,43.3666666666667,-90,1.0000365285,482999.999,0.012
8227,"IGS14",265,605
8228,"NAVD88 height (ft)",627,503
8230,"NAD83(CSRS96)",265,606
8231,"NAD83(CSRS96)",266,606
8232,"NAD83(CSRS96)",1,606
8233,"NAD83(CSRS)v2",265,607
8235,"NAD83(CSRS)v2",266,607
8237,"NAD83(CSRS)v2",1,607
8238,"NAD83(CSRS)v3",265,608
8239,"NAD83(CSRS)v3",266,608
8240,"NAD83(CSRS)v3",1,608
8242,"NAD83(CSRS)v4",265,609
8244,"NAD83(CSRS)v4",266,609
8246,"NAD83(CSRS)v4",1,609
8247,"NAD83(CSRS)v5",265,610
8248,"NAD83(CSRS)v5",266,610
8249,"NAD83(CSRS)v5",1,610
8250,"NAD83(CSRS)v6",265,603
8251,"NAD83(CSRS)v6",266,603
8252,"NAD83(CSRS)v6",1,603
8253,"NAD83(CSRS)v7",265,611
8254,"NAD83(CSRS)v7",266,611
8255,"NAD83(CSRS)v7",1,611
8266,"GVR2000 height",272,612
8267,"GVR2016 height",272,613
8311,"NAD83(2011) / Oregon Burns-Harper zone (m)",12,6318,2,43.5,-117.666666666667,1.00014,90000,0
8312,"NAD83(2011) / Oregon Burns-Harper zone (ft)",81,6318,80,43.5,-117.666666666667,1.00014,295275.5906,0
8313,"NAD83(2011) / Oregon Canyon City-Burns zone (m)",12,6318,2,43.5,-119,1.00022,20000,0
8314,"NAD83(2011) / Oregon Canyon City-Burns zone (ft)",81,6318,80,43.5,-119,1.00022,65616.7979,0
8315,"NAD83(2011) / Oregon Coast Range North zone (m)",12,6318,27,45.5833333333333,-123.416666666667,1.000045,30000,20000
8316,"NAD83(2011) / Oregon Coast Range North zone (ft)",81,6318,544,45.5833333333333,-123.416666666667,1.000045,98425.1969,65616.7979
8317,"NAD83(2011) / Oregon Dayville-Prairie City zone (m)",12,6318,2,44.25,-119.633333333333,1.00012,20000,0
8318,"NAD83(2011) / Oregon Dayville-Prairie City zone (ft)",81,6318,80,44.25,-119.633333333333,1.00012,65616.7979,0
8319,"NAD83(2011) / Oregon Denio-Burns zone (m)",12,6318,2,41.75,-118.416666666667,1.00019,80000,0
8320,"NAD83(2011) / Oregon Denio-Burns zone (ft)",81,6318,80,41.75,-118.416666666667,1.00019,262467.1916,0
8321,"NAD83(2011) / Oregon Halfway zone (m)",12,6318,27,45.25,-117.25,1.000085,40000,70000
8322,"NAD83(2011) / Oregon Halfway zone (ft)",81,6318,544,45.25,-117.25,1.000085,131233.5958,229658.7927
8323,"NAD83(2011) / Oregon Medford-Diamond Lake zone (m)",12,6318,27,42,-122.25,1.00004,60000,-60000
8324,"NAD83(2011) / Oregon Medford-Diamond Lake zone (ft)",81,6318,544,42,-122.25,1.00004,196850.3937,-196850.3937
8325,"NAD83(2011) / Oregon Mitchell zone (m)",12,6318,27,47,-120.25,0.99927,30000,290000
8326,"NAD83(2011) / Oregon Mitchell zone (ft)",81,6318,544,47,-120.25,0.99927,98425.1969,951443.5696
8327,"NAD83(2011) / Oregon North Central zone (m)",12,6318,27,46.1666666666667,-120.5,1,100000,140000
8328,"NAD83(2011) / Oregon North Central zone (ft)",81,6318,544,46.1666666666667,-120.5,1,328083.9895,459317.5853
8329,"NAD83(2011) / Oregon Ochoco Summit zone (m)",12,6318,27,43.5,-120.5,1.00006,40000,-80000
8330,"NAD83(2011) / Oregon Ochoco Summit zone (ft)",81,6318,544,43.5,-120.5,1.00006,131233.5958,-262467.1916
8331,"NAD83(2011) / Oregon Owyhee zone (m)",12,6318,2,41.75,-117.583333333333,1.00018,70000,0
8332,"NAD83(2011) / Oregon Owyhee zone (ft)",81,6318,80,41.75,-117.583333333333,1.00018,229658.7927,0
8333,"NAD83(2011) / Oregon Pilot Rock-Ukiah zone (m)",12,6318,27,46.1666666666667,-119,1.000025,50000,130000
8334,"NAD83(2011) / Oregon Pilot Rock-Ukiah zone (ft)",81,6318,544,46.1666666666667,-119,1.000025,164041.9948,426509.1864
8335,"NAD83(2011) / Oregon Prairie City-Brogan zone (m)",12,6318,27,44,-118,1.00017,60000,0
8336,"NAD83(2011) / Oregon Prairie City-Brogan zone (ft)",81,6318,544,44,-118,1.00017,196850.3937,0
8337,"NAD83(2011) / Oregon Riley-Lakeview zone (m)",12,6318,2,41.75,-120.333333333333,1.000215,70000,0
8338,"NAD83(2011) / Oregon Riley-Lakeview zone (ft)",81,6318,80,41.75,-120.333333333333,1.000215,229658.7927,0
8339,"NAD83(2011) / Oregon Siskiyou Pass zone (m)",12,6318,27,42.5,-122.583333333333,1.00015,10000,60000
8340,"NAD83(2011) / Oregon Siskiyou Pass zone (ft)",81,6318,544,42.5,-122.583333333333,1.00015,32808.399,196850.3937
8341,"NAD83(2011) / Oregon Ukiah-Fox zone (m)",12,6318,27,45.25,-119,1.00014,30000,90000
8342,"NAD83(2011) / Oregon Ukiah-Fox zone (ft)",81,6318,544,45.25,-119,1.00014,98425.1969,295275.5906
8343,"NAD83(2011) / Oregon Wallowa zone (m)",12,6318,2,45.25,-117.5,1.000195,60000,0
8344,"NAD83(2011) / Oregon Wallowa zone (ft)",81,6318,80,45.25,-117.5,1.000195,196850.3937,0
8345,"NAD83(2011) / Oregon Warner Highway zone (m)",12,6318,27,42.5,-120,1.000245,40000,60000
8346,"NAD83(2011) / Oregon Warner Highway zone (ft)",81,6318,544,42.5,-120,1.000245,131233.5958,196850.3937
8347,"NAD83(2011) / Oregon Willamette Pass zone (m)",12,6318,2,43,-122,1.000223,20000,0
8348,"NAD83(2011) / Oregon Willamette Pass zone (ft)",81,6318,80,43,-122,1.000223,65616.7979,0
8349,"GR96 + GVR2000 height",273,4747,8266
8350,"GR96 + GVR2016 height",273,4747,8267
8351,"S-JTSK [JTSK03]",1,614
8352,"S-JTSK [JTSK03] / Krovak",30,8351,29,49.5,24.8333333333333,30.2881397527778,78.5,0.9999,0,0
8353,"S-JTSK [JTSK03] / Krovak East North",12,8351,476,49.5,24.8333333333333,30.2881397527778,78.5,0.9999,0,0
8357,"Baltic 1957 height",272,615
8360,"ETRS89 + Baltic 1957 height",273,4258,8357
8370,"ETRS89 / Belgian Lambert 2008 + Ostend height",273,3812,5710
8379,"NAD83 / NCRS Las Vegas (m)",12,4269,2,36.25,-114.966666666667,1.0001,100000,200000
8380,"NAD83 / NCRS Las Vegas (ftUS)",72,4269,82,36.25,-114.966666666667,1.0001,328083.3333,656166.6667
8381,"NAD83 / NCRS Las Vegas high (m)",12,4269,2,36.25,-114.966666666667,1.000135,300000,400000
8382,"NAD83 / NCRS Las Vegas high (ftUS)",72,4269,82,36.25,-114.966666666667,1.000135,984250,1312333.3333
8383,"NAD83(2011) / NCRS Las Vegas (m)",12,6318,2,36.25,-114.966666666667,1.0001,100000,200000
8384,"NAD83(2011) / NCRS Las Vegas (ftUS)",72,6318,82,36.25,-114.966666666667,1.0001,328083.3333,656166.6667
8385,"NAD83(2011) / NCRS Las Vegas high (m)",12,6318,2,36.25,-114.966666666667,1.000135,300000,400000
8387,"NAD83(2011) / NCRS Las Vegas high (ftUS)",72,6318,82,36.25,-114.966666666667,1.000135,984250,1312333.3333
8391,"GDA94 / WEIPA94",3,4283,2,0,141,0.999929,300000,2000000
8395,"ETRS89 / Gauss-Kruger CM 9E",3,4258,2,0,9,1,500000,0
8397,"ETRF2005",265,616
8399,"ETRF2005",266,616
8401,"ETRF2014",265,617
8403,"ETRF2014",266,617
8425,"Hong Kong Geodetic CS",265,618
8426,"Hong Kong Geodetic CS",266,618
8427,"Hong Kong Geodetic CS",1,618
8428,"Macao 1920",1,619
8429,"Macao 2008",265,620
8430,"Macao 2008",266,620
8431,"Macao 2008",1,620
8433,"Macao 1920 / Macao Grid",49,8428,2,22.2123972222222,113.536469444444,1,20000,20000
8441,"Tananarive / Laborde Grid",18,4297,621,-18.9,46.4372291666667,18.9,0.9995,400000,800000
8455,"RGTAAF07 / UTM zone 53S",3,7073,2,0,135,0.9996,500000,10000000
8456,"RGTAAF07 / UTM zone 54S",3,7073,2,0,141,0.9996,500000,10000000
8518,"NAD83(2011) / KS RCS zone 1",72,6318,82,37.5,-101.6,1.000156,1500000,0
8519,"NAD83(2011) / KS RCS zone 2",72,6318,82,37.5,-100.95,1.000134,2500000,0
8520,"NAD83(2011) / KS RCS zone 3",72,6318,82,37.5,-100.35,1.000116,3500000,0
8521,"NAD83(2011) / KS RCS zone 4",72,6318,82,37.5,-99.45,1.000082,4500000,0
8522,"NAD83(2011) / KS RCS zone 5",72,6318,82,37.5,-98.6666666666667,1.000078,5500000,0
8523,"NAD83(2011) / KS RCS zone 6",72,6318,82,37.5,-98.15,1.000068,6500000,0
8524,"NAD83(2011) / KS RCS zone 7",72,6318,82,37.5,-97.3333333333333,1.000049,7500000,0
8525,"NAD83(2011) / KS RCS zone 8",72,6318,167,39.1666666666667,-96.5,1.000044,8500000,600000
8526,"NAD83(2011) / KS RCS zone 9",72,6318,167,38.5,-96.5,1.00005,9500000,300000
8527,"NAD83(2011) / KS RCS zone 10",72,6318,167,39.6333333333333,-95.75,1.00004,10500000,700000
8528,"NAD83(2011) / KS RCS zone 11",72,6318,167,39.1,-95.25,1.000033,11500000,600000
8529,"NAD83(2011) / KS RCS zone 12",72,6318,82,36.75,-101.416666666667,1.00014,12500000,0
8531,"NAD83(2011) / KS RCS zone 13",72,6318,82,36.75,-100.4,1.000109,13500000,0
8533,"NAD83(2011) / KS RCS zone 14",72,6318,82,36.75,-99.6666666666667,1.000097,14500000,0
8534,"NAD83(2011) / KS RCS zone 15",72,6318,82,36.75,-99.2,1.000087,15500000,0
8535,"NAD83(2011) / KS RCS zone 16",72,6318,82,36.75,-98.55,1.000069,16500000,0
8536,"NAD83(2011) / KS RCS zone 17",72,6318,167,37.7666666666667,-97.5,1.000059,17500000,400000
8538,"NAD83(2011) / KS RCS zone 18",72,6318,167,37.1833333333333,-97.5,1.000055,18500000,200000
8539,"NAD83(2011) / KS RCS zone 19",72,6318,82,36.75,-95.9666666666667,1.000034,19500000,0
8540,"NAD83(2011) / KS RCS zone 20",72,6318,82,36.75,-95.0833333333333,1.000031,20500000,0
8541,"NAD83(FBN)",265,622
8542,"NAD83(FBN)",266,622
8543,"NAD83(HARN Corrected)",265,623
8544,"NAD83(HARN Corrected)",266,623
8545,"NAD83(HARN Corrected)",1,623
8677,"MGI 1901 / Balkans zone 5",276,3906,2,0,15,0.9999,5500000,0
8678,"MGI 1901 / Balkans zone 6",276,3906,2,0,18,0.9999,6500000,0
8679,"MGI 1901 / Balkans zone 8",276,3906,2,0,24,0.9999,8500000,0
8682,"SRB_ETRS89 / UTM zone 34N",3,8685,2,0,21,0.9996,500000,0
8683,"SRB_ETRS89",265,624
8684,"SRB_ETRS89",266,624
8685,"SRB_ETRS89",1,624
8686,"MGI 1901 / Slovenia Grid",276,3906,2,0,15,0.9999,500000,0
8687,"Slovenia 1996 / UTM zone 33N",3,4765,2,0,15,0.9996,500000,0
8692,"NAD83(MA11) / UTM zone 54N",3,6325,2,0,141,0.9996,500000,0
8693,"NAD83(MA11) / UTM zone 55N",3,6325,2,0,147,0.9996,500000,0
8694,"Camacupa 2015",1,625
8697,"RSAO13",265,626
8698,"RSAO13",266,626
8699,"RSAO13",1,626
8700,"NAD83 / Arizona East (ft) + NAVD88 height (ft)",273,2222,8228
8701,"NAD83 / Arizona Central (ft) + NAVD88 height (ft)",273,2223,8228
8702,"NAD83 / Arizona West (ft) + NAVD88 height (ft)",273,2224,8228
8703,"NAD83 / Michigan North (ft) + NAVD88 height (ft)",273,2251,8228
8704,"NAD83 / Michigan Central (ft) + NAVD88 height (ft)",273,2252,8228
8705,"NAD83 / Michigan South (ft) + NAVD88 height (ft)",273,2253,8228
8706,"NAD83 / Montana (ft) + NAVD88 height (ft)",273,2256,8228
8707,"NAD83 / North Dakota North (ft) + NAVD88 height (ft)",273,2265,8228
8708,"NAD83 / North Dakota South (ft) + NAVD88 height (ft)",273,2266,8228
8709,"NAD83 / Oregon North (ft) + NAVD88 height (ft)",273,2269,8228
8710,"NAD83 / Oregon South (ft) + NAVD88 height (ft)",273,2270,8228
8711,"NAD83 / South Carolina (ft) + NAVD88 height (ft)",273,2273,8228
8712,"NAD83 / Arkansas North (ftUS) + NAVD88 height (ftUS)",273,3433,6360
8713,"NAD83 / Arkansas South (ftUS) + NAVD88 height (ftUS)",273,3434,6360
8714,"NAD83 / California zone 1 (ftUS) + NAVD88 height (ftUS)",273,2225,6360
8715,"NAD83 / California zone 2 (ftUS) + NAVD88 height (ftUS)",273,2226,6360
8716,"NAD83 / California zone 3 (ftUS) + NAVD88 height (ftUS)",273,2227,6360
8717,"NAD83 / California zone 4 (ftUS) + NAVD88 height (ftUS)",273,2228,6360
8718,"NAD83 / California zone 5 (ftUS) + NAVD88 height (ftUS)",273,2229,6360
8719,"NAD83 / California zone 6 (ftUS) + NAVD88 height (ftUS)",273,2230,6360
8720,"NAD83 / Colorado North (ftUS) + NAVD88 height (ftUS)",273,2231,6360
8721,"NAD83 / Colorado Central (ftUS) + NAVD88 height (ftUS)",273,2232,6360
8722,"NAD83 / Colorado South (ftUS) + NAVD88 height (ftUS)",273,2233,6360
8723,"NAD83 / Connecticut (ftUS) + NAVD88 height (ftUS)",273,2234,6360
8724,"NAD83 / Delaware (ftUS) + NAVD88 height (ftUS)",273,2235,6360
8725,"NAD83 / Florida North (ftUS) + NAVD88 height (ftUS)",273,2238,6360
8726,"NAD83 / Florida East (ftUS) + NAVD88 height (ftUS)",273,2236,6360
8727,"NAD83 / Florida West (ftUS) + NAVD88 height (ftUS)",273,2237,6360
8728,"NAD83 / Georgia East (ftUS) + NAVD88 height (ftUS)",273,2239,6360
8729,"NAD83 / Georgia West (ftUS) + NAVD88 height (ftUS)",273,2240,6360
8730,"NAD83 / Idaho East (ftUS) + NAVD88 height (ftUS)",273,2241,6360
8731,"NAD83 / Idaho Central (ftUS) + NAVD88 height (ftUS)",273,2242,6360
8732,"NAD83 / Idaho West (ftUS) + NAVD88 height (ftUS)",273,2243,6360
8733,"NAD83 / Illinois East (ftUS) + NAVD88 height (ftUS)",273,3435,6360
8734,"NAD83 / Illinois West (ftUS) + NAVD88 height (ftUS)",273,3436,6360
8735,"NAD83 / Indiana East (ftUS) + NAVD88 height (ftUS)",273,2965,6360
8736,"NAD83 / Indiana West (ftUS) + NAVD88 height (ftUS)",273,2966,6360
8737,"NAD83 / Iowa North (ftUS) + NAVD88 height (ftUS)",273,3417,6360
8738,"NAD83 / Iowa South (ftUS) + NAVD88 height (ftUS)",273,3418,6360
8739,"NAD83 / Kansas North (ftUS) + NAVD88 height (ftUS)",273,3419,6360
8740,"NAD83 / Kansas South (ftUS) + NAVD88 height (ftUS)",273,3420,6360
8741,"NAD83 / Kentucky North (ftUS) + NAVD88 height (ftUS)",273,2246,6360
8742,"NAD83 / Kentucky South (ftUS) + NAVD88 height (ftUS)",273,2247,6360
8743,"NAD83 / Louisiana North (ftUS) + NAVD88 height (ftUS)",273,3451,6360
8744,"NAD83 / Louisiana South (ftUS) + NAVD88 height (ftUS)",273,3452,6360
8745,"NAD83 / Maine East (ftUS) + NAVD88 height (ftUS)",273,26847,6360
8746,"NAD83 / Maine West (ftUS) + NAVD88 height (ftUS)",273,26848,6360
8747,"NAD83 / Maryland (ftUS) + NAVD88 height (ftUS)",273,2248,6360
8748,"NAD83 / Massachusetts Mainland (ftUS) + NAVD88 height (ftUS)",273,2249,6360
8749,"NAD83 / Massachusetts Island (ftUS) + NAVD88 height (ftUS)",273,2250,6360
8750,"NAD83 / Minnesota North (ftUS) + NAVD88 height (ftUS)",273,26849,6360
8751,"NAD83 / Minnesota Central (ftUS) + NAVD88 height (ftUS)",273,26850,6360
8752,"NAD83 / Minnesota South (ftUS) + NAVD88 height (ftUS)",273,26851,6360
8753,"NAD83 / Mississippi East (ftUS) + NAVD88 height (ftUS)",273,2254,6360
8754,"NAD83 / Mississippi West (ftUS) + NAVD88 height (ftUS)",273,2255,6360
8755,"NAD83 / Nebraska (ftUS) + NAVD88 height (ftUS)",273,26852,6360
8756,"NAD83 / Nevada East (ftUS) + NAVD88 height (ftUS)",273,3421,6360
8757,"NAD83 / Nevada Central (ftUS) + NAVD88 height (ftUS)",273,3422,6360
8758,"NAD83 / Nevada West (ftUS) + NAVD88 height (ftUS)",273,3423,6360
8759,"NAD83 / New Hampshire (ftUS) + NAVD88 height (ftUS)",273,3437,6360
8760,"NAD83 / New Jersey (ftUS) + NAVD88 height (ftUS)",273,3424,6360
8761,"NAD83 / New Mexico East (ftUS) + NAVD88 height (ftUS)",273,2257,6360
8762,"NAD83 / New Mexico Central (ftUS) + NAVD88 height (ftUS)",273,2258,6360
8763,"NAD83 / New Mexico West (ftUS) + NAVD88 height (ftUS)",273,2259,6360
8764,"NAD83 / New York East (ftUS) + NAVD88 height (ftUS)",273,2260,6360
8765,"NAD83 / New York Central (ftUS) + NAVD88 height (ftUS)",273,2261,6360
8766,"NAD83 / New York West (ftUS) + NAVD88 height (ftUS)",273,2262,6360
8767,"NAD83 / New York Long Island (ftUS) + NAVD88 height (ftUS)",273,2263,6360
8768,"NAD83 / North Carolina (ftUS) + NAVD88 height (ftUS)",273,2264,6360
8769,"NAD83 / Ohio North (ftUS) + NAVD88 height (ftUS)",273,3734,6360
8770,"NAD83 / Ohio South (ftUS) + NAVD88 height (ftUS)",273,3735,6360
8771,"NAD83 / Oklahoma North (ftUS) + NAVD88 height (ftUS)",273,2267,6360
8772,"NAD83 / Oklahoma South (ftUS) + NAVD88 height (ftUS)",273,2268,6360
8773,"NAD83 / Pennsylvania North (ftUS) + NAVD88 height (ftUS)",273,2271,6360
8774,"NAD83 / Pennsylvania South (ftUS) + NAVD88 height (ftUS)",273,2272,6360
8775,"NAD83 / Rhode Island (ftUS) + NAVD88 height (ftUS)",273,3438,6360
8776,"NAD83 / South Dakota North (ftUS) + NAVD88 height (ftUS)",273,4457,6360
8777,"NAD83 / South Dakota South (ftUS) + NAVD88 height (ftUS)",273,3455,6360
8778,"NAD83 / Tennessee (ftUS) + NAVD88 height (ftUS)",273,2274,6360
8779,"NAD83 / Texas North (ftUS) + NAVD88 height (ftUS)",273,2275,6360
8780,"NAD83 / Texas North Central (ftUS) + NAVD88 height (ftUS)",273,2276,6360
8781,"NAD83 / Texas Central (ftUS) + NAVD88 height (ftUS)",273,2277,6360
8782,"NAD83 / Texas South Central (ftUS) + NAVD88 height (ftUS)",273,2278,6360
8783,"NAD83 / Texas South (ftUS) + NAVD88 height (ftUS)",273,2279,6360
8784,"NAD83 / Utah North (ftUS) + NAVD88 height (ftUS)",273,3560,6360
8785,"NAD83 / Utah Central (ftUS) + NAVD88 height (ftUS)",273,3566,6360
8786,"NAD83 / Utah South (ftUS) + NAVD88 height (ftUS)",273,3567,6360
8787,"NAD83 / Vermont (ftUS) + NAVD88 height (ftUS)",273,5646,6360
8788,"NAD83 / Virginia North (ftUS) + NAVD88 height (ftUS)",273,2283,6360
8789,"NAD83 / Virginia South (ftUS) + NAVD88 height (ftUS)",273,2284,6360
8790,"NAD83 / Washington North (ftUS) + NAVD88 height (ftUS)",273,2285,6360
8791,"NAD83 / Washington South (ftUS) + NAVD88 height (ftUS)",273,2286,6360
8792,"NAD83 / West Virginia North (ftUS) + NAVD88 height (ftUS)",273,26853,6360
8793,"NAD83 / West Virginia South (ftUS) + NAVD88 height (ftUS)",273,26854,6360
8794,"NAD83 / Wisconsin North (ftUS) + NAVD88 height (ftUS)",273,2287,6360
8795,"NAD83 / Wisconsin Central (ftUS) + NAVD88 height (ftUS)",273,2288,6360
8796,"NAD83 / Wisconsin South (ftUS) + NAVD88 height (ftUS)",273,2289,6360
8797,"NAD83 / Wyoming East (ftUS) + NAVD88 height (ftUS)",273,3736,6360
8798,"NAD83 / Wyoming East Central (ftUS) + NAVD88 height (ftUS)",273,3737,6360
8799,"NAD83 / Wyoming West Central (ftUS) + NAVD88 height (ftUS)",273,3738,6360
8800,"NAD83 / Wyoming West (ftUS) + NAVD88 height (ftUS)",273,3739,6360
8801,"NAD83 / Alabama East + NAVD88 height",273,26929,5703
8802,"NAD83 / Alabama West + NAVD88 height",273,26930,5703
8803,"NAD83 / Alaska zone 1 + NAVD88 height",273,26931,5703
8804,"NAD83 / Alaska zone 2 + NAVD88 height",273,26932,5703
8805,"NAD83 / Alaska zone 3 + NAVD88 height",273,26933,5703
8806,"NAD83 / Alaska zone 4 + NAVD88 height",273,26934,5703
8807,"NAD83 / Alaska zone 5 + NAVD88 height",273,26935,5703
8808,"NAD83 / Alaska zone 6 + NAVD88 height",273,26936,5703
8809,"NAD83 / Alaska zone 7 + NAVD88 height",273,26937,5703
8810,"NAD83 / Alaska zone 8 + NAVD88 height",273,26938,5703
8811,"NAD83 / Alaska zone 9 + NAVD88 height",273,26939,5703
8812,"NAD83 / Alaska zone 10 + NAVD88 height",273,26940,5703
8813,"NAD83 / Missouri East + NAVD88 height",273,26996,5703
8814,"NAD83 / Missouri Central + NAVD88 height",273,26997,5703
8815,"NAD83 / Missouri West + NAVD88 height",273,26998,5703
8816,"MTRF-2000",265,628
8817,"MTRF-2000",266,628
8818,"MTRF-2000",1,628
8826,"NAD83 / Idaho Transverse Mercator",12,4269,2,42,-114,0.9996,2500000,1200000
8836,"MTRF-2000 / UTM zone 36N",3,8818,2,0,33,0.9996,500000,0
8837,"MTRF-2000 / UTM zone 37N",3,8818,2,0,39,0.9996,500000,0
8838,"MTRF-2000 / UTM zone 38N",3,8818,2,0,45,0.9996,500000,0
8839,"MTRF-2000 / UTM zone 39N",3,8818,2,0,51,0.9996,500000,0
8840,"MTRF-2000 / UTM zone 40N",3,8818,2,0,57,0.9996,500000,0
8857,"WGS 84 / Equal Earth Greenwich",3,4326,629,0,0,0
8858,"WGS 84 / Equal Earth Americas",3,4326,629,-90,0,0
8859,"WGS 84 / Equal Earth Asia-Pacific",3,4326,629,150,0,0
8860,"NAD83(FBN)",1,622
8888,"WGS 84 (Transit)",1,584
8898,"RGWF96",265,630
8899,"RGWF96",266,630
8900,"RGWF96",1,630
8901,"RGWF96 (lon-lat)",557,630
8902,"RGWF96 (lon-lat)",558,630
8903,"RGWF96 / UTM zone 1S",3,8900,2,0,-177,0.9996,500000,10000000
8905,"CR-SIRGAS",265,631
8906,"CR-SIRGAS",266,631
8907,"CR-SIRGAS",1,631
8908,"CR-SIRGAS / CRTM05",3,8907,2,0,-84,0.9999,500000,0
8909,"CR-SIRGAS / UTM zone 16N",3,8907,2,0,-87,0.9996,500000,0
8910,"CR-SIRGAS / UTM zone 17N",3,8907,2,0,-81,0.9996,500000,0
8911,"DACR52 height",272,632
8912,"CR-SIRGAS / CRTM05 + DACR52 height",273,8908,8911
8915,"SIRGAS-CON DGF00P01",265,633
8916,"SIRGAS-CON DGF00P01",266,633
8917,"SIRGAS-CON DGF01P01",265,634
8918,"SIRGAS-CON DGF01P01",266,634
8919,"SIRGAS-CON DGF01P02",265,635
8920,"SIRGAS-CON DGF01P02",266,635
8921,"SIRGAS-CON DGF02P01",265,636
8922,"SIRGAS-CON DGF02P01",266,636
8923,"SIRGAS-CON DGF04P01",265,637
8924,"SIRGAS-CON DGF04P01",266,637
8925,"SIRGAS-CON DGF05P01",265,638
8926,"SIRGAS-CON DGF05P01",266,638
8927,"SIRGAS-CON DGF06P01",265,639
8928,"SIRGAS-CON DGF06P01",266,639
8929,"SIRGAS-CON DGF07P01",265,640
8930,"SIRGAS-CON DGF07P01",266,640
8931,"SIRGAS-CON DGF08P01",265,641
8932,"SIRGAS-CON DGF08P01",266,641
8933,"SIRGAS-CON SIR09P01",265,642
8934,"SIRGAS-CON SIR09P01",266,642
8935,"SIRGAS-CON SIR10P01",265,643
8936,"SIRGAS-CON SIR10P01",266,643
8937,"SIRGAS-CON SIR11P01",265,644
8938,"SIRGAS-CON SIR11P01",266,644
8939,"SIRGAS-CON SIR13P01",265,645
8940,"SIRGAS-CON SIR13P01",266,645
8941,"SIRGAS-CON SIR14P01",265,646
8942,"SIRGAS-CON SIR14P01",266,646
8943,"SIRGAS-CON SIR15P01",265,647
8944,"SIRGAS-CON SIR15P01",266,647
8945,"SIRGAS-CON SIR17P01",265,648
8946,"SIRGAS-CON SIR17P01",266,648
8947,"SIRGAS-Chile 2010",265,649
8948,"SIRGAS-Chile 2010",266,649
8949,"SIRGAS-Chile 2010",1,649
8950,"SIRGAS-Chile 2010 / UTM zone 18S",3,8949,2,0,-75,0.9996,500000,10000000
8951,"SIRGAS-Chile 2010 / UTM zone 19S",3,8949,2,0,-69,0.9996,500000,10000000
8972,"SIRGAS-CON DGF00P01",1,633
8973,"SIRGAS-CON DGF01P01",1,634
8974,"SIRGAS-CON DGF01P02",1,635
8975,"SIRGAS-CON DGF02P01",1,636
8976,"SIRGAS-CON DGF04P01",1,637
8977,"SIRGAS-CON DGF05P01",1,638
8978,"SIRGAS-CON DGF06P01",1,639
8979,"SIRGAS-CON DGF07P01",1,640
8980,"SIRGAS-CON DGF08P01",1,641
8981,"SIRGAS-CON SIR09P01",1,642
8982,"SIRGAS-CON SIR10P01",1,643
8983,"SIRGAS-CON SIR11P01",1,644
8984,"SIRGAS-CON SIR13P01",1,645
8985,"SIRGAS-CON SIR14P01",1,646
8986,"SIRGAS-CON SIR15P01",1,647
8987,"SIRGAS-CON SIR17P01",1,648
8988,"ITRF88",1,462
8989,"ITRF89",1,463
8990,"ITRF90",1,464
8991,"ITRF91",1,465
8992,"ITRF92",1,466
8993,"ITRF93",1,467
8994,"ITRF94",1,468
8995,"ITRF96",1,469
8996,"ITRF97",1,470
8997,"ITRF2000",1,471
8998,"ITRF2005",1,460
8999,"ITRF2008",1,487
9000,"ITRF2014",1,582
9001,"IGS97",265,650
9002,"IGS97",266,650
9003,"IGS97",1,650
9004,"IGS00",265,651
9005,"IGS00",266,651
9006,"IGS00",1,651
9007,"IGb00",265,652
9008,"IGb00",266,652
9009,"IGb00",1,652
9010,"IGS05",265,653
9011,"IGS05",266,653
9012,"IGS05",1,653
9013,"IGS08",266,554
9014,"IGS08",1,554
9015,"IGb08",265,654
9016,"IGb08",266,654
9017,"IGb08",1,654
9018,"IGS14",266,605
9019,"IGS14",1,605
9039,"ISN2016 / LAEA Europe",150,8086,149,52,10,4321000,3210000
9040,"ISN2016 / LCC Europe",150,8086,53,52,10,35,65,4000000,2800000
9053,"WGS 84 (G730)",1,573
9054,"WGS 84 (G873)",1,574
9055,"WGS 84 (G1150)",1,575
9056,"WGS 84 (G1674)",1,576
9057,"WGS 84 (G1762)",1,577
9059,"ETRF89",1,588
9060,"ETRF90",1,589
9061,"ETRF91",1,590
9062,"ETRF92",1,591
9063,"ETRF93",1,592
9064,"ETRF94",1,593
9065,"ETRF96",1,594
9066,"ETRF97",1,595
9067,"ETRF2000",1,596
9068,"ETRF2005",1,616
9069,"ETRF2014",1,617
9070,"NAD83(MARP00)",265,655
9071,"NAD83(MARP00)",266,655
9072,"NAD83(MARP00)",1,655
9073,"NAD83(PACP00)",265,656
9074,"NAD83(PACP00)",266,656
9075,"NAD83(PACP00)",1,656
9130,"IGN 2008 LD height",272,724
9138,"KOSOVAREF01",265,657
9139,"KOSOVAREF01",266,657
9140,"KOSOVAREF01",1,657
9141,"KOSOVAREF01 / Balkans zone 7",3,9140,2,0,21,0.9999,7500000,0
9146,"SIRGAS-Chile 2013",265,658
9147,"SIRGAS-Chile 2013",266,658
9148,"SIRGAS-Chile 2013",1,658
9149,"SIRGAS-Chile 2013 / UTM zone 18S",3,9148,2,0,-75,0.9996,500000,10000000
9150,"SIRGAS-Chile 2013 / UTM zone 19S",3,9148,2,0,-69,0.9996,500000,10000000
9151,"SIRGAS-Chile 2016",265,659
9152,"SIRGAS-Chile 2016",266,659
9153,"SIRGAS-Chile 2016",1,659
9154,"SIRGAS-Chile 2016 / UTM zone 18S",3,9153,2,0,-75,0.9996,500000,10000000
9155,"SIRGAS-Chile 2016 / UTM zone 19S",3,9153,2,0,-69,0.9996,500000,10000000
9156,"RSAO13 / UTM zone 32S",3,8699,2,0,9,0.9996,500000,10000000
9157,"RSAO13 / UTM zone 33S",3,8699,2,0,15,0.9996,500000,10000000
9158,"RSAO13 / UTM zone 34S",3,8699,2,0,21,0.9996,500000,10000000
9159,"RSAO13 / TM 12 SE",3,8699,2,0,12,0.9996,500000,10000000
9191,"WGS 84 / NIWA Albers",3,4326,142,-40,175,-30,-50,0,0
9205,"VN-2000 / TM-3 103-00",3,4756,2,0,103,0.9999,500000,0
9206,"VN-2000 / TM-3 104-00",3,4756,2,0,104,0.9999,500000,0
9207,"VN-2000 / TM-3 104-30",3,4756,2,0,104.5,0.9999,500000,0
9208,"VN-2000 / TM-3 104-45",3,4756,2,0,104.75,0.9999,500000,0
9209,"VN-2000 / TM-3 105-30",3,4756,2,0,105.5,0.9999,500000,0
9210,"VN-2000 / TM-3 105-45",3,4756,2,0,105.75,0.9999,500000,0
9211,"VN-2000 / TM-3 106-00",3,4756,2,0,106,0.9999,500000,0
9212,"VN-2000 / TM-3 106-15",3,4756,2,0,106.25,0.9999,500000,0
9213,"VN-2000 / TM-3 106-30",3,4756,2,0,106.5,0.9999,500000,0
9214,"VN-2000 / TM-3 107-00",3,4756,2,0,107,0.9999,500000,0
9215,"VN-2000 / TM-3 107-15",3,4756,2,0,107.25,0.9999,500000,0
9216,"VN-2000 / TM-3 107-30",3,4756,2,0,107.5,0.9999,500000,0
9217,"VN-2000 / TM-3 108-15",3,4756,2,0,108.25,0.9999,500000,0
9218,"VN-2000 / TM-3 108-30",3,4756,2,0,108.5,0.9999,500000,0
9221,"Hartebeesthoek94 / ZAF BSU Albers 25E",49,4148,142,-30,25,-22,-38,1400000,1300000
9222,"Hartebeesthoek94 / ZAF BSU Albers 44E",49,4148,142,-42,44,-34,-50,1200000,1300000
9245,"CGVD2013a(2010) height",272,730
9248,"Tapi Aike",1,660
9249,"Tapi Aike / Argentina 1",18,9248,2,-90,-72,1,1500000,0
9250,"Tapi Aike / Argentina 2",18,9248,2,-90,-69,1,2500000,0
9251,"MMN",1,661
9252,"MMN / Argentina 2",18,9251,2,-90,-69,1,2500000,0
9253,"MMS",1,662
9254,"MMS / Argentina 2",18,9253,2,-90,-69,1,2500000,0
9255,"SRVN16 height",272,709
9265,"POSGAR 2007 / UTM zone 19S",3,5340,2,0,-69,0.9996,500000,10000000
9266,"MGI",265,377
9267,"MGI",266,377
9271,"MGI / Austria West",18,4312,2,0,10.3333333333333,1,0,0
9272,"MGI / Austria Central",18,4312,2,0,13.3333333333333,1,0,0
9273,"MGI / Austria East",18,4312,2,0,16.3333333333333,1,0,0
9274,"EVRF2000 Austria height",272,692
9279,"SA LLD height",272,729
9284,"Pampa del Castillo / Argentina 1",18,4161,2,-90,-72,1,1500000,0
9285,"Pampa del Castillo / Argentina 3",18,4161,2,-90,-66,1,3500000,0
9286,"ETRS89 + NAP height",273,4258,5709
9287,"LAT NL depth",664,663
9288,"MSL NL depth",664,665
9289,"ETRS89 + LAT NL depth",273,4258,9287
9290,"ETRS89 + MSL NL depth",273,4258,9288
9292,"ONGD17",265,666
9293,"ONGD17",266,666
9294,"ONGD17",1,666
9295,"ONGD17 / UTM zone 39N",3,9294,2,0,51,0.9996,500000,0
9296,"ONGD17 / UTM zone 40N",3,9294,2,0,57,0.9996,500000,0
9297,"ONGD17 / UTM zone 41N",3,9294,2,0,63,0.9996,500000,0
9299,"HS2-IRF",1,667
9300,"HS2 Survey Grid",3,9299,2,52.3,-1.5,1,198873.0046,375064.3871
9303,"HS2-VRF height",272,668
9306,"HS2 Survey Grid + HS2-VRF height",273,9300,9303
9307,"ATRF2014",265,669
9308,"ATRF2014",266,669
9309,"ATRF2014",1,669
9311,"NAD27 / US National Atlas Equal Area",12,4267,670,45,-100,0,0
9331,"KSA-GRF17",265,671
9332,"KSA-GRF17",266,671
9333,"KSA-GRF17",1,671
9335,"KSA-VRF14 height",272,708
9351,"NGNC08 height",272,727
9354,"WGS 84 / IBCSO Polar Stereographic",278,4326,146,-65,0,0,0
9356,"KSA-GRF17 / UTM zone 36N",3,9333,2,0,33,0.9996,500000,0
9357,"KSA-GRF17 / UTM zone 37N",3,9333,2,0,39,0.9996,500000,0
9358,"KSA-GRF17 / UTM zone 38N",3,9333,2,0,45,0.9996,500000,0
9359,"KSA-GRF17 / UTM zone 39N",3,9333,2,0,51,0.9996,500000,0
9360,"KSA-GRF17 / UTM zone 40N",3,9333,2,0,57,0.9996,500000,0
9364,"TPEN11-IRF",1,672
9367,"TPEN11 Grid",3,9364,2,53.5,-2.25,1,203252.175,407512.765
9368,"TPEN11 Grid + ODN height",273,9367,5701
9372,"MML07-IRF",1,673
9373,"MML07 Grid",3,9372,2,52.45,-0.85,1,49350.157,108398.212
9374,"MML07 Grid + ODN height",273,9373,5701
9377,"MAGNA-SIRGAS / Origen-Nacional",49,4686,2,4,-73,0.9992,5000000,2000000
9378,"IGb14",265,674
9379,"IGb14",266,674
9380,"IGb14",1,674
9384,"AbInvA96_2020-IRF",1,675
9387,"AbInvA96_2020 Grid",3,9384,2,57.4,-3.2,1,155828.702,115225.707
9388,"AbInvA96_2020 Grid + ODN height",273,9387,5701
9389,"EVRF2019 height",272,677
9390,"EVRF2019 mean-tide height",272,678
9391,"BGS2005 / UTM zone 35N",3,7798,2,0,27,0.9996,500000,0
9392,"Mallorca height",272,699
9393,"Menorca height",272,700
9394,"Ibiza height",272,698
9395,"Lanzarote height",272,706
9396,"Fuerteventura height",272,702
9397,"Gran Canaria height",272,703
9398,"Tenerife height",272,707
9399,"La Gomera height",272,704
9400,"La Palma height",272,705
9401,"El Hierro height",272,701
9402,"Ceuta 2 height",272,697
9403,"PN68",1,676
9404,"PN68 / UTM zone 27N",3,9403,2,0,-21,0.9996,500000,0
9405,"PN68 / UTM zone 28N",3,9403,2,0,-15,0.9996,500000,0
9406,"PN84 / UTM zone 27N",3,4728,2,0,-21,0.9996,500000,0
9407,"PN84 / UTM zone 28N",3,4728,2,0,-15,0.9996,500000,0
9422,"ETRS89 + EVRF2019 height",273,4258,9389
9423,"ETRS89 + EVRF2019 mean-tide height",273,4258,9390
9424,"ETRS89 + ODN height",273,4258,5701
9425,"ETRS89 + ODN (Offshore) height",273,4258,7707
9426,"ETRS89 + ODN Orkney height",273,4258,5740
9427,"ETRS89 + Lerwick height",273,4258,5742
9428,"ETRS89 + Stornoway height",273,4258,5746
9429,"ETRS89 + Douglas height",273,4258,5750
9430,"ETRS89 + St. Marys height",273,4258,5749
9449,"ETRS89 + Malin Head height",273,4258,5731
9450,"ETRS89 + Belfast height",273,4258,5732
9451,"BI height",272,687
9452,"ETRS89 + BI height",273,4258,9451
9453,"GBK19-IRF",1,688
9456,"GBK19 Grid",3,9453,2,55.75,-4.35,1,93720.394,113870.493
9457,"GBK19 Grid + ODN height",273,9456,5701
9458,"AVWS height",272,689
9462,"GDA2020 + AVWS height",273,7844,9458
9463,"GDA2020 + AHD height",273,7844,5711
9464,"GDA94 + AHD height",273,4283,5711
9468,"SRGI2013",265,691
9469,"SRGI2013",266,691
9470,"SRGI2013",1,691
9471,"INAGeoid2020 v1 height",272,717
9473,"GDA2020 / Australian Albers",3,7844,142,0,132,-18,-36,0,0
9474,"PZ-90.02",1,578
9475,"PZ-90.11",1,579
9476,"SRGI2013 / UTM zone 46N",3,9470,2,0,93,0.9996,500000,0
9477,"SRGI2013 / UTM zone 47N",3,9470,2,0,99,0.9996,500000,0
9478,"SRGI2013 / UTM zone 48N",3,9470,2,0,105,0.9996,500000,0
9479,"SRGI2013 / UTM zone 49N",3,9470,2,0,111,0.9996,500000,0
9480,"SRGI2013 / UTM zone 50N",3,9470,2,0,117,0.9996,500000,0
9481,"SRGI2013 / UTM zone 51N",3,9470,2,0,123,0.9996,500000,0
9482,"SRGI2013 / UTM zone 52N",3,9470,2,0,129,0.9996,500000,0
9487,"SRGI2013 / UTM zone 47S",3,9470,2,0,99,0.9996,500000,10000000
9488,"SRGI2013 / UTM zone 48S",3,9470,2,0,105,0.9996,500000,10000000
9489,"SRGI2013 / UTM zone 49S",3,9470,2,0,111,0.9996,500000,10000000
9490,"SRGI2013 / UTM zone 50S",3,9470,2,0,117,0.9996,500000,10000000
9491,"SRGI2013 / UTM zone 51S",3,9470,2,0,123,0.9996,500000,10000000
9492,"SRGI2013 / UTM zone 52S",3,9470,2,0,129,0.9996,500000,10000000
9493,"SRGI2013 / UTM zone 53S",3,9470,2,0,135,0.9996,500000,10000000
9494,"SRGI2013 / UTM zone 54S",3,9470,2,0,141,0.9996,500000,10000000
9498,"POSGAR 2007 / CABA 2019",18,5340,2,-34.6292666666667,-58.4633083333333,1,20000,70000
9500,"ETRS89 + EVRF2000 Austria height",273,4258,9274
9501,"MGI + EVRF2000 Austria height",273,4312,9274
9502,"CIGD11 + CBVD61 height (ft)",273,6135,6132
9503,"CIGD11 + GCVD54 height (ft)",273,6135,6130
9504,"CIGD11 + LCVD61 height (ft)",273,6135,6131
9505,"ETRS89 + Alicante height",273,4258,5782
9506,"ETRS89 + Ceuta 2 height",273,4258,9402
9507,"ETRS89 + Ibiza height",273,4258,9394
9508,"ETRS89 + Mallorca height",273,4258,9392
9509,"ETRS89 + Menorca height",273,4258,9393
9510,"REGCAN95 + El Hierro height",273,4081,9401
9511,"REGCAN95 + Fuerteventura height",273,4081,9396
9512,"REGCAN95 + Gran Canaria height",273,4081,9397
9513,"REGCAN95 + La Gomera height",273,4081,9399
9514,"REGCAN95 + La Palma height",273,4081,9400
9515,"REGCAN95 + Lanzarote height",273,4081,9395
9516,"REGCAN95 + Tenerife height",273,4081,9398
9517,"SHGD2015 + SHVD2015 height",273,7886,7890
9518,"WGS 84 + EGM2008 height",273,4326,3855
9519,"FEH2010 + FCSVR10 height",273,5593,5597
9520,"KSA-GRF17 + KSA-VRF14 height",273,9333,9335
9521,"POSGAR 2007 + SRVN16 height",273,5340,9255
9522,"NAD83(2011) + PRVD02 height",273,6318,6641
9523,"NAD83(2011) + VIVD09 height",273,6318,6642
9524,"NAD83(MA11) + GUVD04 height",273,6325,6644
9525,"NAD83(MA11) + NMVD03 height",273,6325,6640
9526,"NAD83(PA11) + ASVD02 height",273,6322,6643
9527,"NZGD2000 + NZVD2009 height",273,4167,4440
9528,"NZGD2000 + NZVD2016 height",273,4167,7839
9529,"SRGI2013 + INAGeoid2020 v1 height",273,9470,9471
9530,"RGFG95 + NGG1977 height",273,4624,5755
9531,"RGAF09 + Guadeloupe 1988 height",273,5489,5757
9532,"RGAF09 + IGN 1988 LS height",273,5489,5616
9533,"RGAF09 + IGN 1988 MG height",273,5489,5617
9534,"RGAF09 + IGN 1988 SB height",273,5489,5619
9535,"RGAF09 + IGN 1988 SM height",273,5489,5620
9536,"RGAF09 + IGN 2008 LD height",273,5489,9130
9537,"RGAF09 + Martinique 1987 height",273,5489,5756
9538,"RGF93 v2 + NGF-IGN69 height",273,9777,5720
9539,"RGF93 v2 + NGF-IGN78 height",273,9777,5721
9540,"RGNC91-93 + NGNC08 height",273,4749,9351
9541,"RGSPM06 + Danger 1950 height",273,4463,5792
9542,"RRAF 1991 + IGN 2008 LD height",273,4558,9130
9543,"ITRF2005 + SA LLD height",273,8998,9279
9544,"NAD83(CSRS)v6 + CGVD2013a(2010) height",273,8252,9245
9545,"LTF2004(G)",265,731
9546,"LTF2004(G)",266,731
9547,"LTF2004(G)",1,731
9650,"Baltic 1986 height",272,732
9651,"EVRF2007-PL height",272,733
9656,"ETRF2000-PL + Baltic 1986 height",273,9702,9650
9657,"ETRF2000-PL + EVRF2007-PL height",273,9702,9651
9672,"CD Norway depth",664,747
9674,"NAD83 / USFS R6 Albers",3,4269,142,34,-120,43,48,600000,0
9678,"Gulshan 303 / Bangladesh Transverse Mercator",3,4682,2,0,90,0.9996,500000,-2000000
9680,"WGS 84 / TM 90 NE",3,4326,2,0,90,0.9996,500000,0
9694,"REDGEOMIN",265,734
9695,"REDGEOMIN",266,734
9696,"REDGEOMIN",1,734
9697,"REDGEOMIN / UTM zone 12S",3,9696,2,0,-111,0.9996,500000,10000000
9698,"REDGEOMIN / UTM zone 18S",3,9696,2,0,-75,0.9996,500000,10000000
9699,"REDGEOMIN / UTM zone 19S",3,9696,2,0,-69,0.9996,500000,10000000
9700,"ETRF2000-PL",265,61
9701,"ETRF2000-PL",266,61
9702,"ETRF2000-PL",1,61
9705,"WGS 84 + MSL height",273,4326,5714
9707,"WGS 84 + EGM96 height",273,4326,5773
9709,"NAD83(CSRS) / UTM zone 23N",3,4617,2,0,-45,0.9996,500000,0
9711,"NAD83(CSRS) / UTM zone 23N + CGVD2013 height",273,9709,6647
9712,"NAD83 / UTM zone 24N",3,4269,2,0,-39,0.9996,500000,0
9713,"NAD83(CSRS) / UTM zone 24N",3,4617,2,0,-39,0.9996,500000,0
9714,"NAD83(CSRS) / UTM zone 24N + CGVD2013 height",273,9713,6647
9715,"NAD83(CSRS) / UTM zone 15N + CGVD2013a(2010) height",273,3159,9245
9716,"IGM95 / UTM zone 34N",3,4670,2,0,21,0.9996,500000,0
9721,"Catania 1965 height",272,738
9722,"Cagliari 1956 height",272,739
9723,"ETRS89 + Genoa 1942 height",273,4258,5214
9724,"ETRS89 + Catania 1965 height",273,4258,9721
9725,"ETRS89 + Cagliari 1956 height",273,4258,9722
9739,"EOS21-IRF",1,740
9741,"EOS21 Grid",3,9739,2,56.35,-2.75,1,74996.927,133508.35
9742,"EOS21 Grid + ODN height",273,9741,5701
9748,"NAD83(2011) / Alabama East (ftUS)",72,6318,82,30.5,-85.8333333333333,0.99996,656166.667,0
9749,"NAD83(2011) / Alabama West (ftUS)",72,6318,82,30,-87.5,0.999933333,1968500,0
9753,"WGS 84 (G2139)",265,741
9754,"WGS 84 (G2139)",266,741
9755,"WGS 84 (G2139)",1,741
9758,"ECML14_NB-IRF",1,742
9761,"ECML14_NB Grid",3,9758,2,55.05,-1.55,1,112242.8512,402313.7432
9762,"ECML14_NB Grid + ODN height",273,9761,5701
9763,"EWR2-IRF",1,743
9766,"EWR2 Grid",3,9763,2,51.95,-0.9,1,192519.9715,146942.6806
9767,"EWR2 Grid + ODN height",273,9766,5701
9775,"RGF93 v2",265,726
9776,"RGF93 v2",266,726
9777,"RGF93 v2",1,726
9778,"RGF93 v2 (lon-lat)",557,726
9779,"RGF93 v2 (lon-lat)",558,726
9780,"RGF93 v2b",265,744
9781,"RGF93 v2b",266,744
9782,"RGF93 v2b",1,744
9783,"RGF93 v2b (lon-lat)",557,744
9784,"RGF93 v2b (lon-lat)",558,744
9785,"RGF93 v2b + NGF-IGN69 height",273,9782,5720
9793,"RGF93 v2 / Lambert-93",12,9777,53,46.5,3,49,44,700000,6600000
9794,"RGF93 v2b / Lambert-93",12,9782,53,46.5,3,49,44,700000,6600000
9821,"UCS-2000 / LCS-32 Kyiv region",62,5561,2,0,30.5,1,300000,0
9822,"RGF93 v2 / CC42",12,9777,53,42,3,41.25,42.75,1700000,1200000
9823,"RGF93 v2 / CC43",12,9777,53,43,3,42.25,43.75,1700000,2200000
9824,"RGF93 v2 / CC44",12,9777,53,44,3,43.25,44.75,1700000,3200000
9825,"RGF93 v2 / CC45",12,9777,53,45,3,44.25,45.75,1700000,4200000
9826,"RGF93 v2 / CC46",12,9777,53,46,3,45.25,46.75,1700000,5200000
9827,"RGF93 v2 / CC47",12,9777,53,47,3,46.25,47.75,1700000,6200000
9828,"RGF93 v2 / CC48",12,9777,53,48,3,47.25,48.75,1700000,7200000
9829,"RGF93 v2 / CC49",12,9777,53,49,3,48.25,49.75,1700000,8200000
9830,"RGF93 v2 / CC50",12,9777,53,50,3,49.25,50.75,1700000,9200000
9831,"UCS-2000 / LCS-01 Crimea",62,5561,2,0,34.5,1,300000,0
9832,"UCS-2000 / LCS-05 Vinnytsia",62,5561,2,0,28.6666666666667,1,300000,0
9833,"UCS-2000 / LCS-07 Volyn",62,5561,2,0,24.8333333333333,1,300000,0
9834,"UCS-2000 / LCS-12 Dnipropetrovsk",62,5561,2,0,35,1,300000,0
9835,"UCS-2000 / LCS-14 Donetsk",62,5561,2,0,37.5,1,300000,0
9836,"UCS-2000 / LCS-18 Zhytomyr",62,5561,2,0,28.5,1,300000,0
9837,"UCS-2000 / LCS-21 Zakarpattia",62,5561,2,0,23.5,1,300000,0
9838,"UCS-2000 / LCS-23 Zaporizhzhia",62,5561,2,0,36,1,300000,0
9839,"UCS-2000 / LCS-26 Ivano-Frankivsk",62,5561,2,0,24.75,1,300000,0
9840,"UCS-2000 / LCS-35 Kirovohrad",62,5561,2,0,32,1,300000,0
9841,"UCS-2000 / LCS-44 Luhansk",62,5561,2,0,39,1,300000,0
9842,"RGF93 v2b / CC42",12,9782,53,42,3,41.25,42.75,1700000,1200000
9843,"RGF93 v2b / CC43",12,9782,53,43,3,42.25,43.75,1700000,2200000
9844,"RGF93 v2b / CC44",12,9782,53,44,3,43.25,44.75,1700000,3200000
9845,"RGF93 v2b / CC45",12,9782,53,45,3,44.25,45.75,1700000,4200000
9846,"RGF93 v2b / CC46",12,9782,53,46,3,45.25,46.75,1700000,5200000
9847,"RGF93 v2b / CC47",12,9782,53,47,3,46.25,47.75,1700000,6200000
9848,"RGF93 v2b / CC48",12,9782,53,48,3,47.25,48.75,1700000,7200000
9849,"RGF93 v2b / CC49",12,9782,53,49,3,48.25,49.75,1700000,8200000
9850,"RGF93 v2b / CC50",12,9782,53,50,3,49.25,50.75,1700000,9200000
9851,"UCS-2000 / LCS-46 Lviv",62,5561,2,0,24,1,300000,0
9852,"UCS-2000 / LCS-48 Mykolaiv",62,5561,2,0,31.8333333333333,1,300000,0
9853,"UCS-2000 / LCS-51 Odessa",62,5561,2,0,30,1,300000,0
9854,"UCS-2000 / LCS-53 Poltava",62,5561,2,0,33.8333333333333,1,300000,0
9855,"UCS-2000 / LCS-56 Rivne",62,5561,2,0,27,1,300000,0
9856,"UCS-2000 / LCS-59 Sumy",62,5561,2,0,34.5,1,300000,0
9857,"UCS-2000 / LCS-61 Ternopil",62,5561,2,0,25.5,1,300000,0
9858,"UCS-2000 / LCS-63 Kharkiv",62,5561,2,0,36.5,1,300000,0
9859,"UCS-2000 / LCS-65 Kherson",62,5561,2,0,33.5,1,300000,0
9860,"UCS-2000 / LCS-68 Khmelnytsky",62,5561,2,0,27,1,300000,0
9861,"UCS-2000 / LCS-71 Cherkasy",62,5561,2,0,31.5,1,300000,0
9862,"UCS-2000 / LCS-73 Chernivtsi",62,5561,2,0,26,1,300000,0
9863,"UCS-2000 / LCS-74 Chernihiv",62,5561,2,0,32,1,300000,0
9864,"UCS-2000 / LCS-80 Kyiv city",62,5561,2,0,30.5,1,300000,0
9865,"UCS-2000 / LCS-85 Sevastopol",62,5561,2,0,33,1,300000,0
9866,"MRH21-IRF",1,745
9869,"MRH21 Grid",3,9866,2,52.3,-1.8,1,227286.9881,265751.2874
9870,"MRH21 Grid + ODN height",273,9869,5701
9871,"MOLDOR11-IRF",1,746
9874,"PNG94 / PNGMG94 zone 57",3,5546,2,0,159,0.9996,500000,10000000
9875,"PNG94 / PNGMG94 zone 58",3,5546,2,0,165,0.9996,500000,10000000
9880,"MOLDOR11 Grid",3,9871,2,53.35,-1.9,1,226574.2032,390894.838
9881,"MOLDOR11 Grid + ODN height",273,9880,5701
9883,"ETRS89 + CD Norway depth",273,4258,9672
9892,"LUREF",265,58
9893,"LUREF",266,58
9895,"LUREF / Luxembourg TM (3D)",749,9893,748,49.8333333333333,6.16666666666667,1,80000,100000
9897,"LUREF / Luxembourg TM + NG95 height",273,2169,5774
9907,"ETRS89 + Ostend height",273,4258,5710
9920,"OSGB36 / British National Grid + BI height",273,27700,9451
9922,"ETRS89 / ITM + BI height",273,2157,9451
9923,"GNTRANS height",272,752
9924,"ETRS89 + DHHN2016 height",273,4258,7837
9927,"GNTRANS2016 height",272,753
9928,"DB_REF2003 zone 2",273,5682,9923
9929,"DB_REF2003 zone 3",273,5683,9923
9930,"DB_REF2003 zone 4",273,5684,9923
9931,"DB_REF2003 zone 5",273,5685,9923
9932,"DB_REF2016 zone 2",273,5682,9927
9933,"DB_REF2016 zone 3",273,5683,9927
9934,"DB_REF2016 zone 4",273,5684,9927
9935,"DB_REF2016 zone 5",273,5685,9927
9939,"EBBWV14-IRF",1,754
9943,"EBBWV14 Grid",3,9939,2,51.75,-3.1,1,106702.326,119968.1395
9944,"EBBWV14 Grid + ODN height",273,9943,5701
9945,"Macedonia State Coordinate System truncated",276,3906,2,0,21,0.9999,500000,-4000000
9947,"ISN2004 / LAEA Iceland",3,5324,149,65,-19,1700000,1300000
9948,"ISN93 + ISH2004 height ",273,4659,8089
9949,"ISN2004 + ISH2004 height",273,5324,8089
9950,"ISN2016 + ISH2004 height",273,8086,8089
9951,"ISN93 / Lambert 1993 + ISH2004 height",273,3057,8089
9952,"ISN2004 / Lambert 2004 + ISH2004 height",273,5325,8089
9953,"ISN2016 / Lambert 2016 + ISH2004 height",273,8088,8089
9964,"HULLEE13-IRF",1,756
9967,"HULLEE13 Grid",3,9964,2,53.75,-0.95,1,140859.7394,247512.2812
9968,"HULLEE13 Grid + ODN height",273,9967,5701
9969,"SCM22-IRF",1,757
9972,"SCM22 Grid",3,9969,2,56.6,-3.85,1,108600.972,239087.349
9973,"SCM22 Grid + ODN height",273,9972,5701
9974,"FNL22-IRF",1,758
9977,"FNL22 Grid",3,9974,2,58,-3.8,1,139618.9493,183110.794
9978,"FNL22 Grid + ODN height",273,9977,5701
9988,"ITRF2020",265,759
9989,"ITRF2020",266,759
9990,"ITRF2020",1,759
20000,"SVD2006 height",272,760
20001,"ETRS89 + SVD2006 height",273,4258,20000
20002,"MWC18 Grid",3,20033,2,53.35,-2.55,1,171975.9382,116744.6938
20003,"MWC18 Grid + ODN height",273,20002,5701
20004,"Pulkovo 1995 / Gauss-Kruger zone 4",18,4200,2,0,21,1,4500000,0
20005,"Pulkovo 1995 / Gauss-Kruger zone 5",18,4200,2,0,27,1,5500000,0
20006,"Pulkovo 1995 / Gauss-Kruger zone 6",18,4200,2,0,33,1,6500000,0
20007,"Pulkovo 1995 / Gauss-Kruger zone 7",18,4200,2,0,39,1,7500000,0
20008,"Pulkovo 1995 / Gauss-Kruger zone 8",18,4200,2,0,45,1,8500000,0
20009,"Pulkovo 1995 / Gauss-Kruger zone 9",18,4200,2,0,51,1,9500000,0
20010,"Pulkovo 1995 / Gauss-Kruger zone 10",18,4200,2,0,57,1,10500000,0
20011,"Pulkovo 1995 / Gauss-Kruger zone 11",18,4200,2,0,63,1,11500000,0
20012,"Pulkovo 1995 / Gauss-Kruger zone 12",18,4200,2,0,69,1,12500000,0
20013,"Pulkovo 1995 / Gauss-Kruger zone 13",18,4200,2,0,75,1,13500000,0
20014,"Pulkovo 1995 / Gauss-Kruger zone 14",18,4200,2,0,81,1,14500000,0
20015,"Pulkovo 1995 / Gauss-Kruger zone 15",18,4200,2,0,87,1,15500000,0
20016,"Pulkovo 1995 / Gauss-Kruger zone 16",18,4200,2,0,93,1,16500000,0
20017,"Pulkovo 1995 / Gauss-Kruger zone 17",18,4200,2,0,99,1,17500000,0
20018,"Pulkovo 1995 / Gauss-Kruger zone 18",18,4200,2,0,105,1,18500000,0
20019,"Pulkovo 1995 / Gauss-Kruger zone 19",18,4200,2,0,111,1,19500000,0
20020,"Pulkovo 1995 / Gauss-Kruger zone 20",18,4200,2,0,117,1,20500000,0
20021,"Pulkovo 1995 / Gauss-Kruger zone 21",18,4200,2,0,123,1,21500000,0
20022,"Pulkovo 1995 / Gauss-Kruger zone 22",18,4200,2,0,129,1,22500000,0
20023,"Pulkovo 1995 / Gauss-Kruger zone 23",18,4200,2,0,135,1,23500000,0
20024,"Pulkovo 1995 / Gauss-Kruger zone 24",18,4200,2,0,141,1,24500000,0
20025,"Pulkovo 1995 / Gauss-Kruger zone 25",18,4200,2,0,147,1,25500000,0
20026,"Pulkovo 1995 / Gauss-Kruger zone 26",18,4200,2,0,153,1,26500000,0
20027,"Pulkovo 1995 / Gauss-Kruger zone 27",18,4200,2,0,159,1,27500000,0
20028,"Pulkovo 1995 / Gauss-Kruger zone 28",18,4200,2,0,165,1,28500000,0
20029,"Pulkovo 1995 / Gauss-Kruger zone 29",18,4200,2,0,171,1,29500000,0
20030,"Pulkovo 1995 / Gauss-Kruger zone 30",18,4200,2,0,177,1,30500000,0
20031,"Pulkovo 1995 / Gauss-Kruger zone 31",18,4200,2,0,-177,1,31500000,0
20032,"Pulkovo 1995 / Gauss-Kruger zone 32",18,4200,2,0,-171,1,32500000,0
20033,"MWC18-IRF",1,761
20034,"CGVD2013a(2002) height",272,762
20035,"CGVD2013a(1997) height",272,763
20036,"INAGeoid2020 v2 height",272,765
20037,"NAD83(CSRS)v4 + CGVD2013a(2002) height",273,8246,20034
20038,"NAD83(CSRS)v3 + CGVD2013a(1997) height",273,8240,20035
20039,"SIRGAS-Chile 2021",265,764
20040,"SIRGAS-Chile 2021",266,764
20041,"SIRGAS-Chile 2021",1,764
20042,"SIRGAS-Chile 2021 / UTM zone 12S",3,20041,2,0,-111,0.9996,500000,10000000
20043,"SRGI2013 + INAGeoid2020 v2 height",273,9470,20036
20047,"GDA2020 / BCSG2020",3,7844,2,-28,153,0.99999,150000,200000
20048,"SIRGAS-Chile 2021 / UTM zone 18S",3,20041,2,0,-75,0.9996,500000,10000000
20049,"SIRGAS-Chile 2021 / UTM zone 19S",3,20041,2,0,-69,0.9996,500000,10000000
20050,"NAD83(2011) / Amtrak NECCS21 (ft)",81,6318,602,40.8333333333333,-74,58,58,0.99999,1500000,1500000
20135,"Adindan / UTM zone 35N",3,4201,2,0,27,0.9996,500000,0
20136,"Adindan / UTM zone 36N",3,4201,2,0,33,0.9996,500000,0
20137,"Adindan / UTM zone 37N",3,4201,2,0,39,0.9996,500000,0
20138,"Adindan / UTM zone 38N",3,4201,2,0,45,0.9996,500000,0
20249,"AGD66 / AMG zone 49",3,4202,2,0,111,0.9996,500000,10000000
20250,"AGD66 / AMG zone 50",3,4202,2,0,117,0.9996,500000,10000000
20251,"AGD66 / AMG zone 51",3,4202,2,0,123,0.9996,500000,10000000
20252,"AGD66 / AMG zone 52",3,4202,2,0,129,0.9996,500000,10000000
20253,"AGD66 / AMG zone 53",3,4202,2,0,135,0.9996,500000,10000000
20254,"AGD66 / AMG zone 54",3,4202,2,0,141,0.9996,500000,10000000
20255,"AGD66 / AMG zone 55",3,4202,2,0,147,0.9996,500000,10000000
20256,"AGD66 / AMG zone 56",3,4202,2,0,153,0.9996,500000,10000000
20257,"AGD66 / AMG zone 57",3,4202,2,0,159,0.9996,500000,10000000
20258,"AGD66 / AMG zone 58",3,4202,2,0,165,0.9996,500000,10000000
20349,"AGD84 / AMG zone 49",3,4203,2,0,111,0.9996,500000,10000000
20350,"AGD84 / AMG zone 50",3,4203,2,0,117,0.9996,500000,10000000
20351,"AGD84 / AMG zone 51",3,4203,2,0,123,0.9996,500000,10000000
20352,"AGD84 / AMG zone 52",3,4203,2,0,129,0.9996,500000,10000000
20353,"AGD84 / AMG zone 53",3,4203,2,0,135,0.9996,500000,10000000
20354,"AGD84 / AMG zone 54",3,4203,2,0,141,0.9996,500000,10000000
20355,"AGD84 / AMG zone 55",3,4203,2,0,147,0.9996,500000,10000000
20356,"AGD84 / AMG zone 56",3,4203,2,0,153,0.9996,500000,10000000
20436,"Ain el Abd / UTM zone 36N",3,4204,2,0,33,0.9996,500000,0
20437,"Ain el Abd / UTM zone 37N",3,4204,2,0,39,0.9996,500000,0
20438,"Ain el Abd / UTM zone 38N",3,4204,2,0,45,0.9996,500000,0
20439,"Ain el Abd / UTM zone 39N",3,4204,2,0,51,0.9996,500000,0
20440,"Ain el Abd / UTM zone 40N",3,4204,2,0,57,0.9996,500000,0
20499,"Ain el Abd / Bahrain Grid",3,4204,2,0,51,0.9996,500000,0
20538,"Afgooye / UTM zone 38N",3,4205,2,0,45,0.9996,500000,0
20539,"Afgooye / UTM zone 39N",3,4205,2,0,51,0.9996,500000,0
20790,"Lisbon (Lisbon) / Portuguese National Grid",12,4803,2,39.6666666666667,1,1,200000,300000
20791,"Lisbon (Lisbon) / Portuguese Grid",12,4803,2,39.6666666666667,1,1,0,0
20822,"Aratu / UTM zone 22S",3,4208,2,0,-51,0.9996,500000,10000000
20823,"Aratu / UTM zone 23S",3,4208,2,0,-45,0.9996,500000,10000000
20824,"Aratu / UTM zone 24S",3,4208,2,0,-39,0.9996,500000,10000000
20904,"GSK-2011 / Gauss-Kruger zone 4",18,7683,2,0,21,1,4500000,0
20905,"GSK-2011 / Gauss-Kruger zone 5",18,7683,2,0,27,1,5500000,0
20906,"GSK-2011 / Gauss-Kruger zone 6",18,7683,2,0,33,1,6500000,0
20907,"GSK-2011 / Gauss-Kruger zone 7",18,7683,2,0,39,1,7500000,0
20908,"GSK-2011 / Gauss-Kruger zone 8",18,7683,2,0,45,1,8500000,0
20909,"GSK-2011 / Gauss-Kruger zone 9",18,7683,2,0,51,1,9500000,0
20910,"GSK-2011 / Gauss-Kruger zone 10",18,7683,2,0,57,1,10500000,0
20911,"GSK-2011 / Gauss-Kruger zone 11",18,7683,2,0,63,1,11500000,0
20912,"GSK-2011 / Gauss-Kruger zone 12",18,7683,2,0,69,1,12500000,0
20913,"GSK-2011 / Gauss-Kruger zone 13",18,7683,2,0,75,1,13500000,0
20914,"GSK-2011 / Gauss-Kruger zone 14",18,7683,2,0,81,1,14500000,0
20915,"GSK-2011 / Gauss-Kruger zone 15",18,7683,2,0,87,1,15500000,0
20916,"GSK-2011 / Gauss-Kruger zone 16",18,7683,2,0,93,1,16500000,0
20917,"GSK-2011 / Gauss-Kruger zone 17",18,7683,2,0,99,1,17500000,0
20918,"GSK-2011 / Gauss-Kruger zone 18",18,7683,2,0,105,1,18500000,0
20919,"GSK-2011 / Gauss-Kruger zone 19",18,7683,2,0,111,1,19500000,0
20920,"GSK-2011 / Gauss-Kruger zone 20",18,7683,2,0,117,1,20500000,0
20921,"GSK-2011 / Gauss-Kruger zone 21",18,7683,2,0,123,1,21500000,0
20922,"GSK-2011 / Gauss-Kruger zone 22",18,7683,2,0,129,1,22500000,0
20923,"GSK-2011 / Gauss-Kruger zone 23",18,7683,2,0,135,1,23500000,0
20924,"GSK-2011 / Gauss-Kruger zone 24",18,7683,2,0,141,1,24500000,0
20925,"GSK-2011 / Gauss-Kruger zone 25",18,7683,2,0,147,1,25500000,0
20926,"GSK-2011 / Gauss-Kruger zone 26",18,7683,2,0,153,1,26500000,0
20927,"GSK-2011 / Gauss-Kruger zone 27",18,7683,2,0,159,1,27500000,0
20928,"GSK-2011 / Gauss-Kruger zone 28",18,7683,2,0,165,1,28500000,0
20929,"GSK-2011 / Gauss-Kruger zone 29",18,7683,2,0,171,1,29500000,0
20930,"GSK-2011 / Gauss-Kruger zone 30",18,7683,2,0,177,1,30500000,0
20931,"GSK-2011 / Gauss-Kruger zone 31",18,7683,2,0,-177,1,31500000,0
20932,"GSK-2011 / Gauss-Kruger zone 32",18,7683,2,0,-171,1,32500000,0
20934,"Arc 1950 / UTM zone 34S",3,4209,2,0,21,0.9996,500000,10000000
20935,"Arc 1950 / UTM zone 35S",3,4209,2,0,27,0.9996,500000,10000000
20936,"Arc 1950 / UTM zone 36S",3,4209,2,0,33,0.9996,500000,10000000
21004,"GSK-2011 / Gauss-Kruger CM 21E",18,7683,2,0,21,1,500000,0
21005,"GSK-2011 / Gauss-Kruger CM 27E",18,7683,2,0,27,1,500000,0
21006,"GSK-2011 / Gauss-Kruger CM 33E",18,7683,2,0,33,1,500000,0
21007,"GSK-2011 / Gauss-Kruger CM 39E",18,7683,2,0,39,1,500000,0
21008,"GSK-2011 / Gauss-Kruger CM 45E",18,7683,2,0,45,1,500000,0
21009,"GSK-2011 / Gauss-Kruger CM 51E",18,7683,2,0,51,1,500000,0
21010,"GSK-2011 / Gauss-Kruger CM 57E",18,7683,2,0,57,1,500000,0
21011,"GSK-2011 / Gauss-Kruger CM 63E",18,7683,2,0,63,1,500000,0
21012,"GSK-2011 / Gauss-Kruger CM 69E",18,7683,2,0,69,1,500000,0
21013,"GSK-2011 / Gauss-Kruger CM 75E",18,7683,2,0,75,1,500000,0
21014,"GSK-2011 / Gauss-Kruger CM 81E",18,7683,2,0,81,1,500000,0
21015,"GSK-2011 / Gauss-Kruger CM 87E",18,7683,2,0,87,1,500000,0
21016,"GSK-2011 / Gauss-Kruger CM 93E",18,7683,2,0,93,1,500000,0
21017,"GSK-2011 / Gauss-Kruger CM 99E",18,7683,2,0,99,1,500000,0
21018,"GSK-2011 / Gauss-Kruger CM 105E",18,7683,2,0,105,1,500000,0
21019,"GSK-2011 / Gauss-Kruger CM 111E",18,7683,2,0,111,1,500000,0
21020,"GSK-2011 / Gauss-Kruger CM 117E",18,7683,2,0,117,1,500000,0
21021,"GSK-2011 / Gauss-Kruger CM 123E",18,7683,2,0,123,1,500000,0
21022,"GSK-2011 / Gauss-Kruger CM 129E",18,7683,2,0,129,1,500000,0
21023,"GSK-2011 / Gauss-Kruger CM 135E",18,7683,2,0,135,1,500000,0
21024,"GSK-2011 / Gauss-Kruger CM 141E",18,7683,2,0,141,1,500000,0
21025,"GSK-2011 / Gauss-Kruger CM 147E",18,7683,2,0,147,1,500000,0
21026,"GSK-2011 / Gauss-Kruger CM 153E",18,7683,2,0,153,1,500000,0
21027,"GSK-2011 / Gauss-Kruger CM 159E",18,7683,2,0,159,1,500000,0
21028,"GSK-2011 / Gauss-Kruger CM 165E",18,7683,2,0,165,1,500000,0
21029,"GSK-2011 / Gauss-Kruger CM 171E",18,7683,2,0,171,1,500000,0
21030,"GSK-2011 / Gauss-Kruger CM 177E",18,7683,2,0,177,1,500000,0
21031,"GSK-2011 / Gauss-Kruger CM 177W",18,7683,2,0,-177,1,500000,0
21032,"GSK-2011 / Gauss-Kruger CM 171W",18,7683,2,0,-171,1,500000,0
21035,"Arc 1960 / UTM zone 35S",3,4210,2,0,27,0.9996,500000,10000000
21036,"Arc 1960 / UTM zone 36S",3,4210,2,0,33,0.9996,500000,10000000
21037,"Arc 1960 / UTM zone 37S",3,4210,2,0,39,0.9996,500000,10000000
21095,"Arc 1960 / UTM zone 35N",3,4210,2,0,27,0.9996,500000,0
21096,"Arc 1960 / UTM zone 36N",3,4210,2,0,33,0.9996,500000,0
21097,"Arc 1960 / UTM zone 37N",3,4210,2,0,39,0.9996,500000,0
21148,"Batavia / UTM zone 48S",3,4211,2,0,105,0.9996,500000,10000000
21149,"Batavia / UTM zone 49S",3,4211,2,0,111,0.9996,500000,10000000
21150,"Batavia / UTM zone 50S",3,4211,2,0,117,0.9996,500000,10000000
21207,"GSK-2011 / GSK 3GK zone 7",18,7683,2,0,21,1,7250000,0
21208,"GSK-2011 / GSK 3GK zone 8",18,7683,2,0,24,1,8250000,0
21209,"GSK-2011 / GSK 3GK zone 9",18,7683,2,0,27,1,9250000,0
21210,"GSK-2011 / GSK 3GK zone 10",18,7683,2,0,30,1,10250000,0
21211,"GSK-2011 / GSK 3GK zone 11",18,7683,2,0,33,1,11250000,0
21212,"GSK-2011 / GSK 3GK zone 12",18,7683,2,0,36,1,12250000,0
21213,"GSK-2011 / GSK 3GK zone 13",18,7683,2,0,39,1,13250000,0
21214,"GSK-2011 / GSK 3GK zone 14",18,7683,2,0,42,1,14250000,0
21215,"GSK-2011 / GSK 3GK zone 15",18,7683,2,0,45,1,15250000,0
21216,"GSK-2011 / GSK 3GK zone 16",18,7683,2,0,48,1,16250000,0
21217,"GSK-2011 / GSK 3GK zone 17",18,7683,2,0,51,1,17250000,0
21218,"GSK-2011 / GSK 3GK zone 18",18,7683,2,0,54,1,18250000,0
21219,"GSK-2011 / GSK 3GK zone 19",18,7683,2,0,57,1,19250000,0
21220,"GSK-2011 / GSK 3GK zone 20",18,7683,2,0,60,1,20250000,0
21221,"GSK-2011 / GSK 3GK zone 21",18,7683,2,0,63,1,21250000,0
21222,"GSK-2011 / GSK 3GK zone 22",18,7683,2,0,66,1,22250000,0
21223,"GSK-2011 / GSK 3GK zone 23",18,7683,2,0,69,1,23250000,0
21224,"GSK-2011 / GSK 3GK zone 24",18,7683,2,0,72,1,24250000,0
21225,"GSK-2011 / GSK 3GK zone 25",18,7683,2,0,75,1,25250000,0
21226,"GSK-2011 / GSK 3GK zone 26",18,7683,2,0,78,1,26250000,0
21227,"GSK-2011 / GSK 3GK zone 27",18,7683,2,0,81,1,27250000,0
21228,"GSK-2011 / GSK 3GK zone 28",18,7683,2,0,84,1,28250000,0
21229,"GSK-2011 / GSK 3GK zone 29",18,7683,2,0,87,1,29250000,0
21230,"GSK-2011 / GSK 3GK zone 30",18,7683,2,0,90,1,30250000,0
21231,"GSK-2011 / GSK 3GK zone 31",18,7683,2,0,93,1,31250000,0
21232,"GSK-2011 / GSK 3GK zone 32",18,7683,2,0,96,1,32250000,0
21233,"GSK-2011 / GSK 3GK zone 33",18,7683,2,0,99,1,33250000,0
21234,"GSK-2011 / GSK 3GK zone 34",18,7683,2,0,102,1,34250000,0
21235,"GSK-2011 / GSK 3GK zone 35",18,7683,2,0,105,1,35250000,0
21236,"GSK-2011 / GSK 3GK zone 36",18,7683,2,0,108,1,36250000,0
21237,"GSK-2011 / GSK 3GK zone 37",18,7683,2,0,111,1,37250000,0
21238,"GSK-2011 / GSK 3GK zone 38",18,7683,2,0,114,1,38250000,0
21239,"GSK-2011 / GSK 3GK zone 39",18,7683,2,0,117,1,39250000,0
21240,"GSK-2011 / GSK 3GK zone 40",18,7683,2,0,120,1,40250000,0
21241,"GSK-2011 / GSK 3GK zone 41",18,7683,2,0,123,1,41250000,0
21242,"GSK-2011 / GSK 3GK zone 42",18,7683,2,0,126,1,42250000,0
21243,"GSK-2011 / GSK 3GK zone 43",18,7683,2,0,129,1,43250000,0
21244,"GSK-2011 / GSK 3GK zone 44",18,7683,2,0,132,1,44250000,0
21245,"GSK-2011 / GSK 3GK zone 45",18,7683,2,0,135,1,45250000,0
21246,"GSK-2011 / GSK 3GK zone 46",18,7683,2,0,138,1,46250000,0
21247,"GSK-2011 / GSK 3GK zone 47",18,7683,2,0,141,1,47250000,0
21248,"GSK-2011 / GSK 3GK zone 48",18,7683,2,0,144,1,48250000,0
21249,"GSK-2011 / GSK 3GK zone 49",18,7683,2,0,147,1,49250000,0
21250,"GSK-2011 / GSK 3GK zone 50",18,7683,2,0,150,1,50250000,0
21251,"GSK-2011 / GSK 3GK zone 51",18,7683,2,0,153,1,51250000,0
21252,"GSK-2011 / GSK 3GK zone 52",18,7683,2,0,156,1,52250000,0
21253,"GSK-2011 / GSK 3GK zone 53",18,7683,2,0,159,1,53250000,0
21254,"GSK-2011 / GSK 3GK zone 54",18,7683,2,0,162,1,54250000,0
21255,"GSK-2011 / GSK 3GK zone 55",18,7683,2,0,165,1,55250000,0
21256,"GSK-2011 / GSK 3GK zone 56",18,7683,2,0,168,1,56250000,0
21257,"GSK-2011 / GSK 3GK zone 57",18,7683,2,0,171,1,57250000,0
21258,"GSK-2011 / GSK 3GK zone 58",18,7683,2,0,174,1,58250000,0
21259,"GSK-2011 / GSK 3GK zone 59",18,7683,2,0,177,1,59250000,0
21260,"GSK-2011 / GSK 3GK zone 60",18,7683,2,0,180,1,60250000,0
21261,"GSK-2011 / GSK 3GK zone 61",18,7683,2,0,-177,1,61250000,0
21262,"GSK-2011 / GSK 3GK zone 62",18,7683,2,0,-174,1,62250000,0
21263,"GSK-2011 / GSK 3GK zone 63",18,7683,2,0,-171,1,63250000,0
21264,"GSK-2011 / GSK 3GK zone 64",18,7683,2,0,-168,1,64250000,0
21291,"Barbados 1938 / British West Indies Grid",3,4212,2,0,-62,0.9995,400000,0
21292,"Barbados 1938 / Barbados National Grid",3,4212,2,13.1763888888889,-59.5597222222222,0.9999986,30000,75000
21307,"GSK-2011 / GSK 3GK CM 21E",18,7683,2,0,21,1,250000,0
21308,"GSK-2011 / GSK 3GK CM 24E",18,7683,2,0,24,1,250000,0
21309,"GSK-2011 / GSK 3GK CM 27E",18,7683,2,0,27,1,250000,0
21310,"GSK-2011 / GSK 3GK CM 30E",18,7683,2,0,30,1,250000,0
21311,"GSK-2011 / GSK 3GK CM 33E",18,7683,2,0,33,1,250000,0
21312,"GSK-2011 / GSK 3GK CM 36E",18,7683,2,0,36,1,250000,0
21313,"GSK-2011 / GSK 3GK CM 39E",18,7683,2,0,39,1,250000,0
21314,"GSK-2011 / GSK 3GK CM 42E",18,7683,2,0,42,1,250000,0
21315,"GSK-2011 / GSK 3GK CM 45E",18,7683,2,0,45,1,250000,0
21316,"GSK-2011 / GSK 3GK CM 48E",18,7683,2,0,48,1,250000,0
21317,"GSK-2011 / GSK 3GK CM 51E",18,7683,2,0,51,1,250000,0
21318,"GSK-2011 / GSK 3GK CM 54E",18,7683,2,0,54,1,250000,0
21319,"GSK-2011 / GSK 3GK CM 57E",18,7683,2,0,57,1,250000,0
21320,"GSK-2011 / GSK 3GK CM 60E",18,7683,2,0,60,1,250000,0
21321,"GSK-2011 / GSK 3GK CM 63E",18,7683,2,0,63,1,250000,0
21322,"GSK-2011 / GSK 3GK CM 66E",18,7683,2,0,66,1,250000,0
21323,"GSK-2011 / GSK 3GK CM 69E",18,7683,2,0,69,1,250000,0
21324,"GSK-2011 / GSK 3GK CM 72E",18,7683,2,0,72,1,250000,0
21325,"GSK-2011 / GSK 3GK CM 75E",18,7683,2,0,75,1,250000,0
21326,"GSK-2011 / GSK 3GK CM 78E",18,7683,2,0,78,1,250000,0
21327,"GSK-2011 / GSK 3GK CM 81E",18,7683,2,0,81,1,250000,0
21328,"GSK-2011 / GSK 3GK CM 84E",18,7683,2,0,84,1,250000,0
21329,"GSK-2011 / GSK 3GK CM 87E",18,7683,2,0,87,1,250000,0
21330,"GSK-2011 / GSK 3GK CM 90E",18,7683,2,0,90,1,250000,0
21331,"GSK-2011 / GSK 3GK CM 93E",18,7683,2,0,93,1,250000,0
21332,"GSK-2011 / GSK 3GK CM 96E",18,7683,2,0,96,1,250000,0
21333,"GSK-2011 / GSK 3GK CM 99E",18,7683,2,0,99,1,250000,0
21334,"GSK-2011 / GSK 3GK CM 102E",18,7683,2,0,102,1,250000,0
21335,"GSK-2011 / GSK 3GK CM 105E",18,7683,2,0,105,1,250000,0
21336,"GSK-2011 / GSK 3GK CM 108E",18,7683,2,0,108,1,250000,0
21337,"GSK-2011 / GSK 3GK CM 111E",18,7683,2,0,111,1,250000,0
21338,"GSK-2011 / GSK 3GK CM 114E",18,7683,2,0,114,1,250000,0
21339,"GSK-2011 / GSK 3GK CM 117E",18,7683,2,0,117,1,250000,0
21340,"GSK-2011 / GSK 3GK CM 120E",18,7683,2,0,120,1,250000,0
21341,"GSK-2011 / GSK 3GK CM 123E",18,7683,2,0,123,1,250000,0
21342,"GSK-2011 / GSK 3GK CM 126E",18,7683,2,0,126,1,250000,0
21343,"GSK-2011 / GSK 3GK CM 129E",18,7683,2,0,129,1,250000,0
21344,"GSK-2011 / GSK 3GK CM 132E",18,7683,2,0,132,1,250000,0
21345,"GSK-2011 / GSK 3GK CM 135E",18,7683,2,0,135,1,250000,0
21346,"GSK-2011 / GSK 3GK CM 138E",18,7683,2,0,138,1,250000,0
21347,"GSK-2011 / GSK 3GK CM 141E",18,7683,2,0,141,1,250000,0
21348,"GSK-2011 / GSK 3GK CM 144E",18,7683,2,0,144,1,250000,0
21349,"GSK-2011 / GSK 3GK CM 147E",18,7683,2,0,147,1,250000,0
21350,"GSK-2011 / GSK 3GK CM 150E",18,7683,2,0,150,1,250000,0
21351,"GSK-2011 / GSK 3GK CM 153E",18,7683,2,0,153,1,250000,0
21352,"GSK-2011 / GSK 3GK CM 156E",18,7683,2,0,156,1,250000,0
21353,"GSK-2011 / GSK 3GK CM 159E",18,7683,2,0,159,1,250000,0
21354,"GSK-2011 / GSK 3GK CM 162E",18,7683,2,0,162,1,250000,0
21355,"GSK-2011 / GSK 3GK CM 165E",18,7683,2,0,165,1,250000,0
21356,"GSK-2011 / GSK 3GK CM 168E",18,7683,2,0,168,1,250000,0
21357,"GSK-2011 / GSK 3GK CM 171E",18,7683,2,0,171,1,250000,0
21358,"GSK-2011 / GSK 3GK CM 174E",18,7683,2,0,174,1,250000,0
21359,"GSK-2011 / GSK 3GK CM 177E",18,7683,2,0,177,1,250000,0
21360,"GSK-2011 / GSK 3GK CM 180E",18,7683,2,0,180,1,250000,0
21361,"GSK-2011 / GSK 3GK CM 177W",18,7683,2,0,-177,1,250000,0
21362,"GSK-2011 / GSK 3GK CM 174W",18,7683,2,0,-174,1,250000,0
21363,"GSK-2011 / GSK 3GK CM 171W",18,7683,2,0,-171,1,250000,0
21364,"GSK-2011 / GSK 3GK CM 168W",18,7683,2,0,-168,1,250000,0
21413,"Beijing 1954 / Gauss-Kruger zone 13",18,4214,2,0,75,1,13500000,0
21414,"Beijing 1954 / Gauss-Kruger zone 14",18,4214,2,0,81,1,14500000,0
21415,"Beijing 1954 / Gauss-Kruger zone 15",18,4214,2,0,87,1,15500000,0
21416,"Beijing 1954 / Gauss-Kruger zone 16",18,4214,2,0,93,1,16500000,0
21417,"Beijing 1954 / Gauss-Kruger zone 17",18,4214,2,0,99,1,17500000,0
21418,"Beijing 1954 / Gauss-Kruger zone 18",18,4214,2,0,105,1,18500000,0
21419,"Beijing 1954 / Gauss-Kruger zone 19",18,4214,2,0,111,1,19500000,0
21420,"Beijing 1954 / Gauss-Kruger zone 20",18,4214,2,0,117,1,20500000,0
21421,"Beijing 1954 / Gauss-Kruger zone 21",18,4214,2,0,123,1,21500000,0
21422,"Beijing 1954 / Gauss-Kruger zone 22",18,4214,2,0,129,1,22500000,0
21423,"Beijing 1954 / Gauss-Kruger zone 23",18,4214,2,0,135,1,23500000,0
21453,"Beijing 1954 / Gauss-Kruger CM 75E",18,4214,2,0,75,1,500000,0
21454,"Beijing 1954 / Gauss-Kruger CM 81E",18,4214,2,0,81,1,500000,0
21455,"Beijing 1954 / Gauss-Kruger CM 87E",18,4214,2,0,87,1,500000,0
21456,"Beijing 1954 / Gauss-Kruger CM 93E",18,4214,2,0,93,1,500000,0
21457,"Beijing 1954 / Gauss-Kruger CM 99E",18,4214,2,0,99,1,500000,0
21458,"Beijing 1954 / Gauss-Kruger CM 105E",18,4214,2,0,105,1,500000,0
21459,"Beijing 1954 / Gauss-Kruger CM 111E",18,4214,2,0,111,1,500000,0
21460,"Beijing 1954 / Gauss-Kruger CM 117E",18,4214,2,0,117,1,500000,0
21461,"Beijing 1954 / Gauss-Kruger CM 123E",18,4214,2,0,123,1,500000,0
21462,"Beijing 1954 / Gauss-Kruger CM 129E",18,4214,2,0,129,1,500000,0
21463,"Beijing 1954 / Gauss-Kruger CM 135E",18,4214,2,0,135,1,500000,0
21500,"BD50 (Brussels) / Belge Lambert 50",12,4809,53,90,0,49.8333333333333,51.1666666666667,150000,5400000
21780,"Bern 1898 (Bern) / LV03C",276,4801,23,46.9524055555556,0,90,90,1,0,0
21781,"CH1903 / LV03",276,4149,23,46.9524055555556,7.43958333333333,90,90,1,600000,200000
21782,"CH1903 / LV03C-G",276,4149,23,46.9524055555556,7.43958333333333,90,90,1,0,0
21818,"Bogota 1975 / UTM zone 18N",3,4218,2,0,-75,0.9996,500000,0
21896,"Bogota 1975 / Colombia West zone",18,4218,2,4.59904722222222,-77.0809166666667,1,1000000,1000000
21897,"Bogota 1975 / Colombia Bogota zone",18,4218,2,4.59904722222222,-74.0809166666667,1,1000000,1000000
21898,"Bogota 1975 / Colombia East Central zone",18,4218,2,4.59904722222222,-71.0809166666667,1,1000000,1000000
21899,"Bogota 1975 / Colombia East zone",18,4218,2,4.59904722222222,-68.0809166666667,1,1000000,1000000
22032,"Camacupa 1948 / UTM zone 32S",3,4220,2,0,9,0.9996,500000,10000000
22033,"Camacupa 1948 / UTM zone 33S",3,4220,2,0,15,0.9996,500000,10000000
22091,"Camacupa 1948 / TM 11.30 SE",3,4220,2,0,11.5,0.9996,500000,10000000
22092,"Camacupa 1948 / TM 12 SE",3,4220,2,0,12,0.9996,500000,10000000
22171,"POSGAR 98 / Argentina 1",18,4190,2,-90,-72,1,1500000,0
22172,"POSGAR 98 / Argentina 2",18,4190,2,-90,-69,1,2500000,0
22173,"POSGAR 98 / Argentina 3",18,4190,2,-90,-66,1,3500000,0
22174,"POSGAR 98 / Argentina 4",18,4190,2,-90,-63,1,4500000,0
22175,"POSGAR 98 / Argentina 5",18,4190,2,-90,-60,1,5500000,0
22176,"POSGAR 98 / Argentina 6",18,4190,2,-90,-57,1,6500000,0
22177,"POSGAR 98 / Argentina 7",18,4190,2,-90,-54,1,7500000,0
22181,"POSGAR 94 / Argentina 1",18,4694,2,-90,-72,1,1500000,0
22182,"POSGAR 94 / Argentina 2",18,4694,2,-90,-69,1,2500000,0
22183,"POSGAR 94 / Argentina 3",18,4694,2,-90,-66,1,3500000,0
22184,"POSGAR 94 / Argentina 4",18,4694,2,-90,-63,1,4500000,0
22185,"POSGAR 94 / Argentina 5",18,4694,2,-90,-60,1,5500000,0
22186,"POSGAR 94 / Argentina 6",18,4694,2,-90,-57,1,6500000,0
22187,"POSGAR 94 / Argentina 7",18,4694,2,-90,-54,1,7500000,0
22191,"Campo Inchauspe / Argentina 1",18,4221,2,-90,-72,1,1500000,0
22192,"Campo Inchauspe / Argentina 2",18,4221,2,-90,-69,1,2500000,0
22193,"Campo Inchauspe / Argentina 3",18,4221,2,-90,-66,1,3500000,0
22194,"Campo Inchauspe / Argentina 4",18,4221,2,-90,-63,1,4500000,0
22195,"Campo Inchauspe / Argentina 5",18,4221,2,-90,-60,1,5500000,0
22196,"Campo Inchauspe / Argentina 6",18,4221,2,-90,-57,1,6500000,0
22197,"Campo Inchauspe / Argentina 7",18,4221,2,-90,-54,1,7500000,0
22207,"NAD83(CSRS)v2 / UTM zone 7N",3,8237,2,0,-141,0.9996,500000,0
22208,"NAD83(CSRS)v2 / UTM zone 8N",3,8237,2,0,-135,0.9996,500000,0
22209,"NAD83(CSRS)v2 / UTM zone 9N",3,8237,2,0,-129,0.9996,500000,0
22210,"NAD83(CSRS)v2 / UTM zone 10N",3,8237,2,0,-123,0.9996,500000,0
22211,"NAD83(CSRS)v2 / UTM zone 11N",3,8237,2,0,-117,0.9996,500000,0
22212,"NAD83(CSRS)v2 / UTM zone 12N",3,8237,2,0,-111,0.9996,500000,0
22213,"NAD83(CSRS)v2 / UTM zone 13N",3,8237,2,0,-105,0.9996,500000,0
22214,"NAD83(CSRS)v2 / UTM zone 14N",3,8237,2,0,-99,0.9996,500000,0
22215,"NAD83(CSRS)v2 / UTM zone 15N",3,8237,2,0,-93,0.9996,500000,0
22216,"NAD83(CSRS)v2 / UTM zone 16N",3,8237,2,0,-87,0.9996,500000,0
22217,"NAD83(CSRS)v2 / UTM zone 17N",3,8237,2,0,-81,0.9996,500000,0
22218,"NAD83(CSRS)v2 / UTM zone 18N",3,8237,2,0,-75,0.9996,500000,0
22219,"NAD83(CSRS)v2 / UTM zone 19N",3,8237,2,0,-69,0.9996,500000,0
22220,"NAD83(CSRS)v2 / UTM zone 20N",3,8237,2,0,-63,0.9996,500000,0
22221,"NAD83(CSRS)v2 / UTM zone 21N",3,8237,2,0,-57,0.9996,500000,0
22222,"NAD83(CSRS)v2 / UTM zone 22N",3,8237,2,0,-51,0.9996,500000,0
22234,"Cape / UTM zone 34S",3,4222,2,0,21,0.9996,500000,10000000
22235,"Cape / UTM zone 35S",3,4222,2,0,27,0.9996,500000,10000000
22239,"NAD83(CSRS)v2 / PEI Stereographic",84,8237,60,47.25,-63,0.999912,400000,800000
22240,"NAD83(CSRS)v2 / NB Stereographic",49,8237,60,46.5,-66.5,0.999912,2500000,7500000
22243,"NAD83(CSRS)v2 / SCoPQ zone 3",12,8237,2,0,-58.5,0.9999,304800,0
22244,"NAD83(CSRS)v2 / SCoPQ zone 4",12,8237,2,0,-61.5,0.9999,304800,0
22245,"NAD83(CSRS)v2 / SCoPQ zone 5",12,8237,2,0,-64.5,0.9999,304800,0
22246,"NAD83(CSRS)v2 / SCoPQ zone 6",12,8237,2,0,-67.5,0.9999,304800,0
22247,"NAD83(CSRS)v2 / SCoPQ zone 7",12,8237,2,0,-70.5,0.9999,304800,0
22248,"NAD83(CSRS)v2 / SCoPQ zone 8",12,8237,2,0,-73.5,0.9999,304800,0
22249,"NAD83(CSRS)v2 / SCoPQ zone 9",12,8237,2,0,-76.5,0.9999,304800,0
22250,"NAD83(CSRS)v2 / SCoPQ zone 10",12,8237,2,0,-79.5,0.9999,304800,0
22262,"NAD83(CSRS)v2 / Alberta 3TM ref merid 111 W",3,8237,2,0,-111,0.9999,0,0
22263,"NAD83(CSRS)v2 / Alberta 3TM ref merid 114 W",3,8237,2,0,-114,0.9999,0,0
22264,"NAD83(CSRS)v2 / Alberta 3TM ref merid 117 W",3,8237,2,0,-117,0.9999,0,0
22265,"NAD83(CSRS)v2 / Alberta 3TM ref merid 120 W",3,8237,2,0,-120,0.9999,0,0
22275,"Cape / Lo15",21,4222,20,0,15,1,0,0
22277,"Cape / Lo17",21,4222,20,0,17,1,0,0
22279,"Cape / Lo19",21,4222,20,0,19,1,0,0
22281,"Cape / Lo21",21,4222,20,0,21,1,0,0
22283,"Cape / Lo23",21,4222,20,0,23,1,0,0
22285,"Cape / Lo25",21,4222,20,0,25,1,0,0
22287,"Cape / Lo27",21,4222,20,0,27,1,0,0
22289,"Cape / Lo29",21,4222,20,0,29,1,0,0
22291,"Cape / Lo31",21,4222,20,0,31,1,0,0
22293,"Cape / Lo33",21,4222,20,0,33,1,0,0
22300,"Carthage (Paris) / Tunisia Mining Grid",767,4816,766,36.5964,7.83445,270,360
22307,"NAD83(CSRS)v3 / UTM zone 7N",3,8240,2,0,-141,0.9996,500000,0
22308,"NAD83(CSRS)v3 / UTM zone 8N",3,8240,2,0,-135,0.9996,500000,0
22309,"NAD83(CSRS)v3 / UTM zone 9N",3,8240,2,0,-129,0.9996,500000,0
22310,"NAD83(CSRS)v3 / UTM zone 10N",3,8240,2,0,-123,0.9996,500000,0
22311,"NAD83(CSRS)v3 / UTM zone 11N",3,8240,2,0,-117,0.9996,500000,0
22312,"NAD83(CSRS)v3 / UTM zone 12N",3,8240,2,0,-111,0.9996,500000,0
22313,"NAD83(CSRS)v3 / UTM zone 13N",3,8240,2,0,-105,0.9996,500000,0
22314,"NAD83(CSRS)v3 / UTM zone 14N",3,8240,2,0,-99,0.9996,500000,0
22315,"NAD83(CSRS)v3 / UTM zone 15N",3,8240,2,0,-93,0.9996,500000,0
22316,"NAD83(CSRS)v3 / UTM zone 16N",3,8240,2,0,-87,0.9996,500000,0
22317,"NAD83(CSRS)v3 / UTM zone 17N",3,8240,2,0,-81,0.9996,500000,0
22318,"NAD83(CSRS)v3 / UTM zone 18N",3,8240,2,0,-75,0.9996,500000,0
22319,"NAD83(CSRS)v3 / UTM zone 19N",3,8240,2,0,-69,0.9996,500000,0
22320,"NAD83(CSRS)v3 / UTM zone 20N",3,8240,2,0,-63,0.9996,500000,0
22321,"NAD83(CSRS)v3 / UTM zone 21N",3,8240,2,0,-57,0.9996,500000,0
22322,"NAD83(CSRS)v3 / UTM zone 22N",3,8240,2,0,-51,0.9996,500000,0
22332,"Carthage / UTM zone 32N",3,4223,2,0,9,0.9996,500000,0
22337,"NAD83(CSRS)v3 / MTM NS 1997 zone 5",3,8240,2,0,-64.5,0.9999,15500000,0
22338,"NAD83(CSRS)v3 / MTM NS 1997 zone 4",3,8240,2,0,-61.5,0.9999,14500000,0
22348,"NAD83(CSRS)v3 / MTM zone 8",84,8240,2,0,-73.5,0.9999,304800,0
22349,"NAD83(CSRS)v3 / MTM zone 9",84,8240,2,0,-76.5,0.9999,304800,0
22350,"NAD83(CSRS)v3 / MTM zone 10",84,8240,2,0,-79.5,0.9999,304800,0
22351,"NAD83(CSRS)v3 / MTM zone 11",3,8240,2,0,-82.5,0.9999,304800,0
22352,"NAD83(CSRS)v3 / MTM zone 12",3,8240,2,0,-81,0.9999,304800,0
22353,"NAD83(CSRS)v3 / MTM zone 13",3,8240,2,0,-84,0.9999,304800,0
22354,"NAD83(CSRS)v3 / MTM zone 14",3,8240,2,0,-87,0.9999,304800,0
22355,"NAD83(CSRS)v3 / MTM zone 15",3,8240,2,0,-90,0.9999,304800,0
22356,"NAD83(CSRS)v3 / MTM zone 16",3,8240,2,0,-93,0.9999,304800,0
22357,"NAD83(CSRS)v3 / MTM zone 17",3,8240,2,0,-96,0.9999,304800,0
22391,"Carthage / Nord Tunisie",12,4223,519,40,11,0.999625544,500000,300000
22392,"Carthage / Sud Tunisie",12,4223,519,37,11,0.999625769,500000,300000
22407,"NAD83(CSRS)v4 / UTM zone 7N",3,8246,2,0,-141,0.9996,500000,0
22408,"NAD83(CSRS)v4 / UTM zone 8N",3,8246,2,0,-135,0.9996,500000,0
22409,"NAD83(CSRS)v4 / UTM zone 9N",3,8246,2,0,-129,0.9996,500000,0
22410,"NAD83(CSRS)v4 / UTM zone 10N",3,8246,2,0,-123,0.9996,500000,0
22411,"NAD83(CSRS)v4 / UTM zone 11N",3,8246,2,0,-117,0.9996,500000,0
22412,"NAD83(CSRS)v4 / UTM zone 12N",3,8246,2,0,-111,0.9996,500000,0
22413,"NAD83(CSRS)v4 / UTM zone 13N",3,8246,2,0,-105,0.9996,500000,0
22414,"NAD83(CSRS)v4 / UTM zone 14N",3,8246,2,0,-99,0.9996,500000,0
22415,"NAD83(CSRS)v4 / UTM zone 15N",3,8246,2,0,-93,0.9996,500000,0
22416,"NAD83(CSRS)v4 / UTM zone 16N",3,8246,2,0,-87,0.9996,500000,0
22417,"NAD83(CSRS)v4 / UTM zone 17N",3,8246,2,0,-81,0.9996,500000,0
22418,"NAD83(CSRS)v4 / UTM zone 18N",3,8246,2,0,-75,0.9996,500000,0
22419,"NAD83(CSRS)v4 / UTM zone 19N",3,8246,2,0,-69,0.9996,500000,0
22420,"NAD83(CSRS)v4 / UTM zone 20N",3,8246,2,0,-63,0.9996,500000,0
22421,"NAD83(CSRS)v4 / UTM zone 21N",3,8246,2,0,-57,0.9996,500000,0
22422,"NAD83(CSRS)v4 / UTM zone 22N",3,8246,2,0,-51,0.9996,500000,0
22462,"NAD83(CSRS)v4 / Alberta 3TM ref merid 111 W",3,8246,2,0,-111,0.9999,0,0
22463,"NAD83(CSRS)v4 / Alberta 3TM ref merid 114 W",3,8246,2,0,-114,0.9999,0,0
22464,"NAD83(CSRS)v4 / Alberta 3TM ref merid 117 W",3,8246,2,0,-117,0.9999,0,0
22465,"NAD83(CSRS)v4 / Alberta 3TM ref merid 120 W",3,8246,2,0,-120,0.9999,0,0
22521,"Corrego Alegre 1970-72 / UTM zone 21S",3,4225,2,0,-57,0.9996,500000,10000000
22522,"Corrego Alegre 1970-72 / UTM zone 22S",3,4225,2,0,-51,0.9996,500000,10000000
22523,"Corrego Alegre 1970-72 / UTM zone 23S",3,4225,2,0,-45,0.9996,500000,10000000
22524,"Corrego Alegre 1970-72 / UTM zone 24S",3,4225,2,0,-39,0.9996,500000,10000000
22525,"Corrego Alegre 1970-72 / UTM zone 25S",3,4225,2,0,-33,0.9996,500000,10000000
22607,"NAD83(CSRS)v6 / UTM zone 7N",3,8252,2,0,-141,0.9996,500000,0
22608,"NAD83(CSRS)v6 / UTM zone 8N",3,8252,2,0,-135,0.9996,500000,0
22609,"NAD83(CSRS)v6 / UTM zone 9N",3,8252,2,0,-129,0.9996,500000,0
22610,"NAD83(CSRS)v6 / UTM zone 10N",3,8252,2,0,-123,0.9996,500000,0
22611,"NAD83(CSRS)v6 / UTM zone 11N",3,8252,2,0,-117,0.9996,500000,0
22612,"NAD83(CSRS)v6 / UTM zone 12N",3,8252,2,0,-111,0.9996,500000,0
22613,"NAD83(CSRS)v6 / UTM zone 13N",3,8252,2,0,-105,0.9996,500000,0
22614,"NAD83(CSRS)v6 / UTM zone 14N",3,8252,2,0,-99,0.9996,500000,0
22615,"NAD83(CSRS)v6 / UTM zone 15N",3,8252,2,0,-93,0.9996,500000,0
22616,"NAD83(CSRS)v6 / UTM zone 16N",3,8252,2,0,-87,0.9996,500000,0
22617,"NAD83(CSRS)v6 / UTM zone 17N",3,8252,2,0,-81,0.9996,500000,0
22618,"NAD83(CSRS)v6 / UTM zone 18N",3,8252,2,0,-75,0.9996,500000,0
22619,"NAD83(CSRS)v6 / UTM zone 19N",3,8252,2,0,-69,0.9996,500000,0
22620,"NAD83(CSRS)v6 / UTM zone 20N",3,8252,2,0,-63,0.9996,500000,0
22621,"NAD83(CSRS)v6 / UTM zone 21N",3,8252,2,0,-57,0.9996,500000,0
22622,"NAD83(CSRS)v6 / UTM zone 22N",3,8252,2,0,-51,0.9996,500000,0
22639,"NAD83(CSRS)v6 / PEI Stereographic",84,8252,60,47.25,-63,0.999912,400000,800000
22641,"NAD83(CSRS)v6 / MTM zone 1",84,8252,2,0,-53,0.9999,304800,0
22642,"NAD83(CSRS)v6 / MTM zone 2",84,8252,2,0,-56,0.9999,304800,0
22643,"NAD83(CSRS)v6 / MTM zone 3",84,8252,2,0,-58.5,0.9999,304800,0
22644,"NAD83(CSRS)v6 / MTM zone 4",84,8252,2,0,-61.5,0.9999,304800,0
22645,"NAD83(CSRS)v6 / MTM zone 5",84,8252,2,0,-64.5,0.9999,304800,0
22646,"NAD83(CSRS)v6 / MTM zone 6",84,8252,2,0,-67.5,0.9999,304800,0
22648,"NAD83(CSRS)v6 / MTM zone 8",84,8252,2,0,-73.5,0.9999,304800,0
22649,"NAD83(CSRS)v6 / MTM zone 9",84,8252,2,0,-76.5,0.9999,304800,0
22650,"NAD83(CSRS)v6 / MTM zone 10",84,8252,2,0,-79.5,0.9999,304800,0
22651,"NAD83(CSRS)v6 / MTM zone 11",3,8252,2,0,-82.5,0.9999,304800,0
22652,"NAD83(CSRS)v6 / MTM zone 12",3,8252,2,0,-81,0.9999,304800,0
22653,"NAD83(CSRS)v6 / MTM zone 13",3,8252,2,0,-84,0.9999,304800,0
22654,"NAD83(CSRS)v6 / MTM zone 14",3,8252,2,0,-87,0.9999,304800,0
22655,"NAD83(CSRS)v6 / MTM zone 15",3,8252,2,0,-90,0.9999,304800,0
22656,"NAD83(CSRS)v6 / MTM zone 16",3,8252,2,0,-93,0.9999,304800,0
22657,"NAD83(CSRS)v6 / MTM zone 17",3,8252,2,0,-96,0.9999,304800,0
22700,"Deir ez Zor / Levant Zone",12,4227,768,34.65,37.35,0.9996256,300000,300000
22707,"NAD83(CSRS)v7 / UTM zone 7N",3,8255,2,0,-141,0.9996,500000,0
22708,"NAD83(CSRS)v7 / UTM zone 8N",3,8255,2,0,-135,0.9996,500000,0
22709,"NAD83(CSRS)v7 / UTM zone 9N",3,8255,2,0,-129,0.9996,500000,0
22710,"NAD83(CSRS)v7 / UTM zone 10N",3,8255,2,0,-123,0.9996,500000,0
22711,"NAD83(CSRS)v7 / UTM zone 11N",3,8255,2,0,-117,0.9996,500000,0
22712,"NAD83(CSRS)v7 / UTM zone 12N",3,8255,2,0,-111,0.9996,500000,0
22713,"NAD83(CSRS)v7 / UTM zone 13N",3,8255,2,0,-105,0.9996,500000,0
22714,"NAD83(CSRS)v7 / UTM zone 14N",3,8255,2,0,-99,0.9996,500000,0
22715,"NAD83(CSRS)v7 / UTM zone 15N",3,8255,2,0,-93,0.9996,500000,0
22716,"NAD83(CSRS)v7 / UTM zone 16N",3,8255,2,0,-87,0.9996,500000,0
22717,"NAD83(CSRS)v7 / UTM zone 17N",3,8255,2,0,-81,0.9996,500000,0
22718,"NAD83(CSRS)v7 / UTM zone 18N",3,8255,2,0,-75,0.9996,500000,0
22719,"NAD83(CSRS)v7 / UTM zone 19N",3,8255,2,0,-69,0.9996,500000,0
22720,"NAD83(CSRS)v7 / UTM zone 20N",3,8255,2,0,-63,0.9996,500000,0
22721,"NAD83(CSRS)v7 / UTM zone 21N",3,8255,2,0,-57,0.9996,500000,0
22722,"NAD83(CSRS)v7 / UTM zone 22N",3,8255,2,0,-51,0.9996,500000,0
22739,"NAD83(CSRS)v7 / PEI Stereographic",84,8255,60,47.25,-63,0.999912,400000,800000
22762,"NAD83(CSRS)v7 / Alberta 3TM ref merid 111 W",3,8255,2,0,-111,0.9999,0,0
22763,"NAD83(CSRS)v7 / Alberta 3TM ref merid 114 W",3,8255,2,0,-114,0.9999,0,0
22764,"NAD83(CSRS)v7 / Alberta 3TM ref merid 117 W",3,8255,2,0,-117,0.9999,0,0
22765,"NAD83(CSRS)v7 / Alberta 3TM ref merid 120 W",3,8255,2,0,-120,0.9999,0,0
22770,"Deir ez Zor / Syria Lambert",12,4227,27,34.65,37.35,0.9996256,300000,300000
22780,"Deir ez Zor / Levant Stereographic",12,4227,769,38,43.5,0.9995341,0,0
22991,"Egypt 1907 / Blue Belt",3,4229,2,30,35,1,300000,1100000
22992,"Egypt 1907 / Red Belt",3,4229,2,30,31,1,615000,810000
22993,"Egypt 1907 / Purple Belt",3,4229,2,30,27,1,700000,200000
22994,"Egypt 1907 / Extended Purple Belt",3,4229,2,30,27,1,700000,1200000
23028,"ED50 / UTM zone 28N",3,4230,2,0,-15,0.9996,500000,0
23029,"ED50 / UTM zone 29N",3,4230,2,0,-9,0.9996,500000,0
23030,"ED50 / UTM zone 30N",3,4230,2,0,-3,0.9996,500000,0
23031,"ED50 / UTM zone 31N",3,4230,2,0,3,0.9996,500000,0
23032,"ED50 / UTM zone 32N",3,4230,2,0,9,0.9996,500000,0
23033,"ED50 / UTM zone 33N",3,4230,2,0,15,0.9996,500000,0
23034,"ED50 / UTM zone 34N",3,4230,2,0,21,0.9996,500000,0
23035,"ED50 / UTM zone 35N",3,4230,2,0,27,0.9996,500000,0
23036,"ED50 / UTM zone 36N",3,4230,2,0,33,0.9996,500000,0
23037,"ED50 / UTM zone 37N",3,4230,2,0,39,0.9996,500000,0
23038,"ED50 / UTM zone 38N",3,4230,2,0,45,0.9996,500000,0
23090,"ED50 / TM 0 N",3,4230,2,0,0,0.9996,500000,0
23095,"ED50 / TM 5 NE",3,4230,2,0,5,0.9996,500000,0
23239,"Fahud / UTM zone 39N",3,4232,2,0,51,0.9996,500000,0
23240,"Fahud / UTM zone 40N",3,4232,2,0,57,0.9996,500000,0
23700,"HD72 / EOV",276,4237,23,47.1443937222222,19.0485717777778,90,90,0.99993,650000,200000
23830,"DGN95 / Indonesia TM-3 zone 46.2",12,4755,2,0,94.5,0.9999,200000,1500000
23831,"DGN95 / Indonesia TM-3 zone 47.1",12,4755,2,0,97.5,0.9999,200000,1500000
23832,"DGN95 / Indonesia TM-3 zone 47.2",12,4755,2,0,100.5,0.9999,200000,1500000
23833,"DGN95 / Indonesia TM-3 zone 48.1",12,4755,2,0,103.5,0.9999,200000,1500000
23834,"DGN95 / Indonesia TM-3 zone 48.2",12,4755,2,0,106.5,0.9999,200000,1500000
23835,"DGN95 / Indonesia TM-3 zone 49.1",12,4755,2,0,109.5,0.9999,200000,1500000
23836,"DGN95 / Indonesia TM-3 zone 49.2",12,4755,2,0,112.5,0.9999,200000,1500000
23837,"DGN95 / Indonesia TM-3 zone 50.1",12,4755,2,0,115.5,0.9999,200000,1500000
23838,"DGN95 / Indonesia TM-3 zone 50.2",12,4755,2,0,118.5,0.9999,200000,1500000
23839,"DGN95 / Indonesia TM-3 zone 51.1",12,4755,2,0,121.5,0.9999,200000,1500000
23840,"DGN95 / Indonesia TM-3 zone 51.2",12,4755,2,0,124.5,0.9999,200000,1500000
23841,"DGN95 / Indonesia TM-3 zone 52.1",12,4755,2,0,127.5,0.9999,200000,1500000
23842,"DGN95 / Indonesia TM-3 zone 52.2",12,4755,2,0,130.5,0.9999,200000,1500000
23843,"DGN95 / Indonesia TM-3 zone 53.1",12,4755,2,0,133.5,0.9999,200000,1500000
23844,"DGN95 / Indonesia TM-3 zone 53.2",12,4755,2,0,136.5,0.9999,200000,1500000
23845,"DGN95 / Indonesia TM-3 zone 54.1",12,4755,2,0,139.5,0.9999,200000,1500000
23846,"ID74 / UTM zone 46N",3,4238,2,0,93,0.9996,500000,0
23847,"ID74 / UTM zone 47N",3,4238,2,0,99,0.9996,500000,0
23848,"ID74 / UTM zone 48N",3,4238,2,0,105,0.9996,500000,0
23849,"ID74 / UTM zone 49N",3,4238,2,0,111,0.9996,500000,0
23850,"ID74 / UTM zone 50N",3,4238,2,0,117,0.9996,500000,0
23851,"ID74 / UTM zone 51N",3,4238,2,0,123,0.9996,500000,0
23852,"ID74 / UTM zone 52N",3,4238,2,0,129,0.9996,500000,0
23866,"DGN95 / UTM zone 46N",3,4755,2,0,93,0.9996,500000,0
23867,"DGN95 / UTM zone 47N",3,4755,2,0,99,0.9996,500000,0
23868,"DGN95 / UTM zone 48N",3,4755,2,0,105,0.9996,500000,0
23869,"DGN95 / UTM zone 49N",3,4755,2,0,111,0.9996,500000,0
23870,"DGN95 / UTM zone 50N",3,4755,2,0,117,0.9996,500000,0
23871,"DGN95 / UTM zone 51N",3,4755,2,0,123,0.9996,500000,0
23872,"DGN95 / UTM zone 52N",3,4755,2,0,129,0.9996,500000,0
23877,"DGN95 / UTM zone 47S",3,4755,2,0,99,0.9996,500000,10000000
23878,"DGN95 / UTM zone 48S",3,4755,2,0,105,0.9996,500000,10000000
23879,"DGN95 / UTM zone 49S",3,4755,2,0,111,0.9996,500000,10000000
23880,"DGN95 / UTM zone 50S",3,4755,2,0,117,0.9996,500000,10000000
23881,"DGN95 / UTM zone 51S",3,4755,2,0,123,0.9996,500000,10000000
23882,"DGN95 / UTM zone 52S",3,4755,2,0,129,0.9996,500000,10000000
23883,"DGN95 / UTM zone 53S",3,4755,2,0,135,0.9996,500000,10000000
23884,"DGN95 / UTM zone 54S",3,4755,2,0,141,0.9996,500000,10000000
23887,"ID74 / UTM zone 47S",3,4238,2,0,99,0.9996,500000,10000000
23888,"ID74 / UTM zone 48S",3,4238,2,0,105,0.9996,500000,10000000
23889,"ID74 / UTM zone 49S",3,4238,2,0,111,0.9996,500000,10000000
23890,"ID74 / UTM zone 50S",3,4238,2,0,117,0.9996,500000,10000000
23891,"ID74 / UTM zone 51S",3,4238,2,0,123,0.9996,500000,10000000
23892,"ID74 / UTM zone 52S",3,4238,2,0,129,0.9996,500000,10000000
23893,"ID74 / UTM zone 53S",3,4238,2,0,135,0.9996,500000,10000000
23894,"ID74 / UTM zone 54S",3,4238,2,0,141,0.9996,500000,10000000
23946,"Indian 1954 / UTM zone 46N",3,4239,2,0,93,0.9996,500000,0
23947,"Indian 1954 / UTM zone 47N",3,4239,2,0,99,0.9996,500000,0
23948,"Indian 1954 / UTM zone 48N",3,4239,2,0,105,0.9996,500000,0
24047,"Indian 1975 / UTM zone 47N",3,4240,2,0,99,0.9996,500000,0
24048,"Indian 1975 / UTM zone 48N",3,4240,2,0,105,0.9996,500000,0
24100,"Jamaica 1875 / Jamaica (Old Grid)",92,4241,770,18,-77,1,550000,400000
24200,"JAD69 / Jamaica National Grid",3,4242,27,18,-77,1,250000,150000
24305,"Kalianpur 1937 / UTM zone 45N",3,4144,2,0,87,0.9996,500000,0
24306,"Kalianpur 1937 / UTM zone 46N",3,4144,2,0,93,0.9996,500000,0
24311,"Kalianpur 1962 / UTM zone 41N",3,4145,2,0,63,0.9996,500000,0
24312,"Kalianpur 1962 / UTM zone 42N",3,4145,2,0,69,0.9996,500000,0
24313,"Kalianpur 1962 / UTM zone 43N",3,4145,2,0,75,0.9996,500000,0
24342,"Kalianpur 1975 / UTM zone 42N",3,4146,2,0,69,0.9996,500000,0
24343,"Kalianpur 1975 / UTM zone 43N",3,4146,2,0,75,0.9996,500000,0
24344,"Kalianpur 1975 / UTM zone 44N",3,4146,2,0,81,0.9996,500000,0
24345,"Kalianpur 1975 / UTM zone 45N",3,4146,2,0,87,0.9996,500000,0
24346,"Kalianpur 1975 / UTM zone 46N",3,4146,2,0,93,0.9996,500000,0
24347,"Kalianpur 1975 / UTM zone 47N",3,4146,2,0,99,0.9996,500000,0
24370,"Kalianpur 1880 / India zone 0",772,4243,771,39.5,68,0.99846154,2355500,2590000
24371,"Kalianpur 1880 / India zone I",772,4243,771,32.5,68,0.99878641,3000000,1000000
24372,"Kalianpur 1880 / India zone IIa",772,4243,771,26,74,0.99878641,3000000,1000000
24373,"Kalianpur 1880 / India zone IIIa",772,4243,771,19,80,0.99878641,3000000,1000000
24374,"Kalianpur 1880 / India zone IVa",772,4243,771,12,80,0.99878641,3000000,1000000
24375,"Kalianpur 1937 / India zone IIb",3,4144,27,26,90,0.99878641,2743185.69,914395.23
24376,"Kalianpur 1962 / India zone I",3,4145,27,32.5,68,0.99878641,2743196.4,914398.8
24377,"Kalianpur 1962 / India zone IIa",3,4145,27,26,74,0.99878641,2743196.4,914398.8
24378,"Kalianpur 1975 / India zone I",3,4146,27,32.5,68,0.99878641,2743195.5,914398.5
24379,"Kalianpur 1975 / India zone IIa",3,4146,27,26,74,0.99878641,2743195.5,914398.5
24380,"Kalianpur 1975 / India zone IIb",3,4146,27,26,90,0.99878641,2743195.5,914398.5
24381,"Kalianpur 1975 / India zone IIIa",3,4146,27,19,80,0.99878641,2743195.5,914398.5
24382,"Kalianpur 1880 / India zone IIb",772,4243,771,26,90,0.99878641,3000000,1000000
24383,"Kalianpur 1975 / India zone IVa",3,4146,27,12,80,0.99878641,2743195.5,914398.5
24500,"Kertau 1968 / Singapore Grid",3,4245,45,1.28764666666667,103.853002222222,30000,30000
24547,"Kertau 1968 / UTM zone 47N",3,4245,2,0,99,0.9996,500000,0
24548,"Kertau 1968 / UTM zone 48N",3,4245,2,0,105,0.9996,500000,0
24600,"KOC Lambert",3,4246,27,32.5,45,0.9987864078,1500000,1166200
24718,"La Canoa / UTM zone 18N",3,4247,2,0,-75,0.9996,500000,0
24719,"La Canoa / UTM zone 19N",3,4247,2,0,-69,0.9996,500000,0
24720,"La Canoa / UTM zone 20N",3,4247,2,0,-63,0.9996,500000,0
24817,"PSAD56 / UTM zone 17N",3,4248,2,0,-81,0.9996,500000,0
24818,"PSAD56 / UTM zone 18N",3,4248,2,0,-75,0.9996,500000,0
24819,"PSAD56 / UTM zone 19N",3,4248,2,0,-69,0.9996,500000,0
24820,"PSAD56 / UTM zone 20N",3,4248,2,0,-63,0.9996,500000,0
24821,"PSAD56 / UTM zone 21N",3,4248,2,0,-57,0.9996,500000,0
24877,"PSAD56 / UTM zone 17S",3,4248,2,0,-81,0.9996,500000,10000000
24878,"PSAD56 / UTM zone 18S",3,4248,2,0,-75,0.9996,500000,10000000
24879,"PSAD56 / UTM zone 19S",3,4248,2,0,-69,0.9996,500000,10000000
24880,"PSAD56 / UTM zone 20S",3,4248,2,0,-63,0.9996,500000,10000000
24881,"PSAD56 / UTM zone 21S",3,4248,2,0,-57,0.9996,500000,10000000
24882,"PSAD56 / UTM zone 22S",3,4248,2,0,-51,0.9996,500000,10000000
24891,"PSAD56 / Peru west zone",12,4248,2,-6,-80.5,0.99983008,222000,1426834.743
24892,"PSAD56 / Peru central zone",12,4248,2,-9.5,-76,0.99932994,720000,1039979.159
24893,"PSAD56 / Peru east zone",12,4248,2,-9.5,-70.5,0.99952992,1324000,1040084.558
25000,"Leigon / Ghana Metre Grid",3,4250,2,4.66666666666667,-1,0.99975,274319.51,0
25231,"Lome / UTM zone 31N",3,4252,2,0,3,0.9996,500000,0
25391,"Luzon 1911 / Philippines zone I",12,4253,2,0,117,0.99995,500000,0
25392,"Luzon 1911 / Philippines zone II",12,4253,2,0,119,0.99995,500000,0
25393,"Luzon 1911 / Philippines zone III",12,4253,2,0,121,0.99995,500000,0
25394,"Luzon 1911 / Philippines zone IV",12,4253,2,0,123,0.99995,500000,0
25395,"Luzon 1911 / Philippines zone V",12,4253,2,0,125,0.99995,500000,0
25828,"ETRS89 / UTM zone 28N",3,4258,2,0,-15,0.9996,500000,0
25829,"ETRS89 / UTM zone 29N",3,4258,2,0,-9,0.9996,500000,0
25830,"ETRS89 / UTM zone 30N",3,4258,2,0,-3,0.9996,500000,0
25831,"ETRS89 / UTM zone 31N",3,4258,2,0,3,0.9996,500000,0
25832,"ETRS89 / UTM zone 32N",3,4258,2,0,9,0.9996,500000,0
25833,"ETRS89 / UTM zone 33N",3,4258,2,0,15,0.9996,500000,0
25834,"ETRS89 / UTM zone 34N",3,4258,2,0,21,0.9996,500000,0
25835,"ETRS89 / UTM zone 35N",3,4258,2,0,27,0.9996,500000,0
25836,"ETRS89 / UTM zone 36N",3,4258,2,0,33,0.9996,500000,0
25837,"ETRS89 / UTM zone 37N",3,4258,2,0,39,0.9996,500000,0
25884,"ETRS89 / TM Baltic93",18,4258,2,0,24,0.9996,500000,0
25932,"Malongo 1987 / UTM zone 32S",3,4259,2,0,9,0.9996,500000,10000000
26191,"Merchich / Nord Maroc",12,4261,519,37,-6,0.999625769,500000,300000
26192,"Merchich / Sud Maroc",12,4261,519,33,-6,0.999615596,500000,300000
26194,"Merchich / Sahara Nord",12,4261,519,29,-6,0.999616304,1200000,400000
26195,"Merchich / Sahara Sud",12,4261,519,25,-6,0.999616437,1500000,400000
26237,"Massawa / UTM zone 37N",3,4262,2,0,39,0.9996,500000,0
26331,"Minna / UTM zone 31N",3,4263,2,0,3,0.9996,500000,0
26332,"Minna / UTM zone 32N",3,4263,2,0,9,0.9996,500000,0
26391,"Minna / Nigeria West Belt",3,4263,2,4,4.5,0.99975,230738.26,0
26392,"Minna / Nigeria Mid Belt",3,4263,2,4,8.5,0.99975,670553.98,0
26393,"Minna / Nigeria East Belt",3,4263,2,4,12.5,0.99975,1110369.7,0
26632,"M'poraloko / UTM zone 32N",3,4266,2,0,9,0.9996,500000,0
26692,"M'poraloko / UTM zone 32S",3,4266,2,0,9,0.9996,500000,10000000
26701,"NAD27 / UTM zone 1N",3,4267,2,0,-177,0.9996,500000,0
26702,"NAD27 / UTM zone 2N",3,4267,2,0,-171,0.9996,500000,0
26703,"NAD27 / UTM zone 3N",3,4267,2,0,-165,0.9996,500000,0
26704,"NAD27 / UTM zone 4N",3,4267,2,0,-159,0.9996,500000,0
26705,"NAD27 / UTM zone 5N",3,4267,2,0,-153,0.9996,500000,0
26706,"NAD27 / UTM zone 6N",3,4267,2,0,-147,0.9996,500000,0
26707,"NAD27 / UTM zone 7N",3,4267,2,0,-141,0.9996,500000,0
26708,"NAD27 / UTM zone 8N",3,4267,2,0,-135,0.9996,500000,0
26709,"NAD27 / UTM zone 9N",3,4267,2,0,-129,0.9996,500000,0
26710,"NAD27 / UTM zone 10N",3,4267,2,0,-123,0.9996,500000,0
26711,"NAD27 / UTM zone 11N",3,4267,2,0,-117,0.9996,500000,0
26712,"NAD27 / UTM zone 12N",3,4267,2,0,-111,0.9996,500000,0
26713,"NAD27 / UTM zone 13N",3,4267,2,0,-105,0.9996,500000,0
26714,"NAD27 / UTM zone 14N",3,4267,2,0,-99,0.9996,500000,0
26715,"NAD27 / UTM zone 15N",3,4267,2,0,-93,0.9996,500000,0
26716,"NAD27 / UTM zone 16N",3,4267,2,0,-87,0.9996,500000,0
26717,"NAD27 / UTM zone 17N",3,4267,2,0,-81,0.9996,500000,0
26718,"NAD27 / UTM zone 18N",3,4267,2,0,-75,0.9996,500000,0
26719,"NAD27 / UTM zone 19N",3,4267,2,0,-69,0.9996,500000,0
26720,"NAD27 / UTM zone 20N",3,4267,2,0,-63,0.9996,500000,0
26721,"NAD27 / UTM zone 21N",3,4267,2,0,-57,0.9996,500000,0
26722,"NAD27 / UTM zone 22N",3,4267,2,0,-51,0.9996,500000,0
26729,"NAD27 / Alabama East",72,4267,82,30.5,-85.8333333333333,0.99996,500000,0
26730,"NAD27 / Alabama West",72,4267,82,30,-87.5,0.999933333,500000,0
26731,"NAD27 / Alaska zone 1",72,4267,773,57,-133.666666666667,323.130102361111,323.130102361111,0.9999,16404166.67,-16404166.67
26732,"NAD27 / Alaska zone 2",72,4267,82,54,-142,0.9999,500000,0
26733,"NAD27 / Alaska zone 3",72,4267,82,54,-146,0.9999,500000,0
26734,"NAD27 / Alaska zone 4",72,4267,82,54,-150,0.9999,500000,0
26735,"NAD27 / Alaska zone 5",72,4267,82,54,-154,0.9999,500000,0
26736,"NAD27 / Alaska zone 6",72,4267,82,54,-158,0.9999,500000,0
26737,"NAD27 / Alaska zone 7",72,4267,82,54,-162,0.9999,700000,0
26738,"NAD27 / Alaska zone 8",72,4267,82,54,-166,0.9999,500000,0
26739,"NAD27 / Alaska zone 9",72,4267,82,54,-170,0.9999,600000,0
26740,"NAD27 / Alaska zone 10",72,4267,71,51,-176,53.8333333333333,51.8333333333333,3000000,0
26741,"NAD27 / California zone I",72,4267,71,39.3333333333333,-122,41.6666666666667,40,2000000,0
26742,"NAD27 / California zone II",72,4267,71,37.6666666666667,-122,39.8333333333333,38.3333333333333,2000000,0
26743,"NAD27 / California zone III",72,4267,71,36.5,-120.5,38.4333333333333,37.0666666666667,2000000,0
26744,"NAD27 / California zone IV",72,4267,71,35.3333333333333,-119,37.25,36,2000000,0
26745,"NAD27 / California zone V",72,4267,71,33.5,-118,35.4666666666667,34.0333333333333,2000000,0
26746,"NAD27 / California zone VI",72,4267,71,32.1666666666667,-116.25,33.8833333333333,32.7833333333333,2000000,0
26748,"NAD27 / Arizona East",72,4267,82,31,-110.166666666667,0.9999,500000,0
26749,"NAD27 / Arizona Central",72,4267,82,31,-111.916666666667,0.9999,500000,0
26750,"NAD27 / Arizona West",72,4267,82,31,-113.75,0.999933333,500000,0
26751,"NAD27 / Arkansas North",72,4267,71,34.3333333333333,-92,36.2333333333333,34.9333333333333,2000000,0
26752,"NAD27 / Arkansas South",72,4267,71,32.6666666666667,-92,34.7666666666667,33.3,2000000,0
26753,"NAD27 / Colorado North",72,4267,71,39.3333333333333,-105.5,39.7166666666667,40.7833333333333,2000000,0
26754,"NAD27 / Colorado Central",72,4267,71,37.8333333333333,-105.5,39.75,38.45,2000000,0
26755,"NAD27 / Colorado South",72,4267,71,36.6666666666667,-105.5,38.4333333333333,37.2333333333333,2000000,0
26756,"NAD27 / Connecticut",72,4267,71,40.8333333333333,-72.75,41.8666666666667,41.2,600000,0
26757,"NAD27 / Delaware",72,4267,82,38,-75.4166666666667,0.999995,500000,0
26758,"NAD27 / Florida East",72,4267,82,24.3333333333333,-81,0.999941177,500000,0
26759,"NAD27 / Florida West",72,4267,82,24.3333333333333,-82,0.999941177,500000,0
26760,"NAD27 / Florida North",72,4267,71,29,-84.5,30.75,29.5833333333333,2000000,0
26766,"NAD27 / Georgia East",72,4267,82,30,-82.1666666666667,0.9999,500000,0
26767,"NAD27 / Georgia West",72,4267,82,30,-84.1666666666667,0.9999,500000,0
26768,"NAD27 / Idaho East",72,4267,82,41.6666666666667,-112.166666666667,0.999947368,500000,0
26769,"NAD27 / Idaho Central",72,4267,82,41.6666666666667,-114,0.999947368,500000,0
26770,"NAD27 / Idaho West",72,4267,82,41.6666666666667,-115.75,0.999933333,500000,0
26771,"NAD27 / Illinois East",72,4267,82,36.6666666666667,-88.3333333333333,0.999975,500000,0
26772,"NAD27 / Illinois West",72,4267,82,36.6666666666667,-90.1666666666667,0.999941177,500000,0
26773,"NAD27 / Indiana East",72,4267,82,37.5,-85.6666666666667,0.999966667,500000,0
26774,"NAD27 / Indiana West",72,4267,82,37.5,-87.0833333333333,0.999966667,500000,0
26775,"NAD27 / Iowa North",72,4267,71,41.5,-93.5,43.2666666666667,42.0666666666667,2000000,0
26776,"NAD27 / Iowa South",72,4267,71,40,-93.5,41.7833333333333,40.6166666666667,2000000,0
26777,"NAD27 / Kansas North",72,4267,71,38.3333333333333,-98,39.7833333333333,38.7166666666667,2000000,0
26778,"NAD27 / Kansas South",72,4267,71,36.6666666666667,-98.5,38.5666666666667,37.2666666666667,2000000,0
26779,"NAD27 / Kentucky North",72,4267,71,37.5,-84.25,37.9666666666667,38.9666666666667,2000000,0
26780,"NAD27 / Kentucky South",72,4267,71,36.3333333333333,-85.75,36.7333333333333,37.9333333333333,2000000,0
26781,"NAD27 / Louisiana North",72,4267,71,30.6666666666667,-92.5,31.1666666666667,32.6666666666667,2000000,0
26782,"NAD27 / Louisiana South",72,4267,71,28.6666666666667,-91.3333333333333,29.3,30.7,2000000,0
26783,"NAD27 / Maine East",72,4267,82,43.8333333333333,-68.5,0.9999,500000,0
26784,"NAD27 / Maine West",72,4267,82,42.8333333333333,-70.1666666666667,0.999966667,500000,0
26785,"NAD27 / Maryland",72,4267,71,37.8333333333333,-77,38.3,39.45,800000,0
26786,"NAD27 / Massachusetts Mainland",72,4267,71,41,-71.5,41.7166666666667,42.6833333333333,600000,0
26787,"NAD27 / Massachusetts Island",72,4267,71,41,-70.5,41.2833333333333,41.4833333333333,200000,0
26791,"NAD27 / Minnesota North",72,4267,71,46.5,-93.1,47.0333333333333,48.6333333333333,2000000,0
26792,"NAD27 / Minnesota Central",72,4267,71,45,-94.25,45.6166666666667,47.05,2000000,0
26793,"NAD27 / Minnesota South",72,4267,71,43,-94,43.7833333333333,45.2166666666667,2000000,0
26794,"NAD27 / Mississippi East",72,4267,82,29.6666666666667,-88.8333333333333,0.99996,500000,0
26795,"NAD27 / Mississippi West",72,4267,82,30.5,-90.3333333333333,0.999941177,500000,0
26796,"NAD27 / Missouri East",72,4267,82,35.8333333333333,-90.5,0.999933333,500000,0
26797,"NAD27 / Missouri Central",72,4267,82,35.8333333333333,-92.5,0.999933333,500000,0
26798,"NAD27 / Missouri West",72,4267,82,36.1666666666667,-94.5,0.999941177,500000,0
26799,"NAD27 / California zone VII",72,4267,71,34.1333333333333,-118.333333333333,34.4166666666667,33.8666666666667,4186692.58,4160926.74
26847,"NAD83 / Maine East (ftUS)",72,4269,82,43.6666666666667,-68.5,0.9999,984250,0
26848,"NAD83 / Maine West (ftUS)",72,4269,82,42.8333333333333,-70.1666666666667,0.999966667,2952750,0
26849,"NAD83 / Minnesota North (ftUS)",72,4269,71,46.5,-93.1,48.6333333333333,47.0333333333333,2624666.6667,328083.3333
26850,"NAD83 / Minnesota Central (ftUS)",72,4269,71,45,-94.25,47.05,45.6166666666667,2624666.6667,328083.3333
26851,"NAD83 / Minnesota South (ftUS)",72,4269,71,43,-94,45.2166666666667,43.7833333333333,2624666.6667,328083.3333
26852,"NAD83 / Nebraska (ftUS)",72,4269,71,39.8333333333333,-100,43,40,1640416.6667,0
26853,"NAD83 / West Virginia North (ftUS)",72,4269,71,38.5,-79.5,40.25,39,1968500,0
26854,"NAD83 / West Virginia South (ftUS)",72,4269,71,37,-81,38.8833333333333,37.4833333333333,1968500,0
26855,"NAD83(HARN) / Maine East (ftUS)",72,4152,82,43.6666666666667,-68.5,0.9999,984250,0
26856,"NAD83(HARN) / Maine West (ftUS)",72,4152,82,42.8333333333333,-70.1666666666667,0.999966667,2952750,0
26857,"NAD83(HARN) / Minnesota North (ftUS)",72,4152,71,46.5,-93.1,48.6333333333333,47.0333333333333,2624666.6667,328083.3333
26858,"NAD83(HARN) / Minnesota Central (ftUS)",72,4152,71,45,-94.25,47.05,45.6166666666667,2624666.6667,328083.3333
26859,"NAD83(HARN) / Minnesota South (ftUS)",72,4152,71,43,-94,45.2166666666667,43.7833333333333,2624666.6667,328083.3333
26860,"NAD83(HARN) / Nebraska (ftUS)",72,4152,71,39.8333333333333,-100,43,40,1640416.6667,0
26861,"NAD83(HARN) / West Virginia North (ftUS)",72,4152,71,38.5,-79.5,40.25,39,1968500,0
26862,"NAD83(HARN) / West Virginia South (ftUS)",72,4152,71,37,-81,38.8833333333333,37.4833333333333,1968500,0
26863,"NAD83(NSRS2007) / Maine East (ftUS)",72,4759,82,43.6666666666667,-68.5,0.9999,984250,0
26864,"NAD83(NSRS2007) / Maine West (ftUS)",72,4759,82,42.8333333333333,-70.1666666666667,0.999966667,2952750,0
26865,"NAD83(NSRS2007) / Minnesota North (ftUS)",72,4759,71,46.5,-93.1,48.6333333333333,47.0333333333333,2624666.6667,328083.3333
26866,"NAD83(NSRS2007) / Minnesota Central (ftUS)",72,4759,71,45,-94.25,47.05,45.6166666666667,2624666.6667,328083.3333
26867,"NAD83(NSRS2007) / Minnesota South (ftUS)",72,4759,71,43,-94,45.2166666666667,43.7833333333333,2624666.6667,328083.3333
26868,"NAD83(NSRS2007) / Nebraska (ftUS)",72,4759,71,39.8333333333333,-100,43,40,1640416.6667,0
26869,"NAD83(NSRS2007) / West Virginia North (ftUS)",72,4759,71,38.5,-79.5,40.25,39,1968500,0
26870,"NAD83(NSRS2007) / West Virginia South (ftUS)",72,4759,71,37,-81,38.8833333333333,37.4833333333333,1968500,0
26891,"NAD83(CSRS) / MTM zone 11",3,4617,2,0,-82.5,0.9999,304800,0
26892,"NAD83(CSRS) / MTM zone 12",3,4617,2,0,-81,0.9999,304800,0
26893,"NAD83(CSRS) / MTM zone 13",3,4617,2,0,-84,0.9999,304800,0
26894,"NAD83(CSRS) / MTM zone 14",3,4617,2,0,-87,0.9999,304800,0
26895,"NAD83(CSRS) / MTM zone 15",3,4617,2,0,-90,0.9999,304800,0
26896,"NAD83(CSRS) / MTM zone 16",3,4617,2,0,-93,0.9999,304800,0
26897,"NAD83(CSRS) / MTM zone 17",3,4617,2,0,-96,0.9999,304800,0
26898,"NAD83(CSRS) / MTM zone 1",84,4617,2,0,-53,0.9999,304800,0
26899,"NAD83(CSRS) / MTM zone 2",84,4617,2,0,-56,0.9999,304800,0
26901,"NAD83 / UTM zone 1N",3,4269,2,0,-177,0.9996,500000,0
26902,"NAD83 / UTM zone 2N",3,4269,2,0,-171,0.9996,500000,0
26903,"NAD83 / UTM zone 3N",3,4269,2,0,-165,0.9996,500000,0
26904,"NAD83 / UTM zone 4N",3,4269,2,0,-159,0.9996,500000,0
26905,"NAD83 / UTM zone 5N",3,4269,2,0,-153,0.9996,500000,0
26906,"NAD83 / UTM zone 6N",3,4269,2,0,-147,0.9996,500000,0
26907,"NAD83 / UTM zone 7N",3,4269,2,0,-141,0.9996,500000,0
26908,"NAD83 / UTM zone 8N",3,4269,2,0,-135,0.9996,500000,0
26909,"NAD83 / UTM zone 9N",3,4269,2,0,-129,0.9996,500000,0
26910,"NAD83 / UTM zone 10N",3,4269,2,0,-123,0.9996,500000,0
26911,"NAD83 / UTM zone 11N",3,4269,2,0,-117,0.9996,500000,0
26912,"NAD83 / UTM zone 12N",3,4269,2,0,-111,0.9996,500000,0
26913,"NAD83 / UTM zone 13N",3,4269,2,0,-105,0.9996,500000,0
26914,"NAD83 / UTM zone 14N",3,4269,2,0,-99,0.9996,500000,0
26915,"NAD83 / UTM zone 15N",3,4269,2,0,-93,0.9996,500000,0
26916,"NAD83 / UTM zone 16N",3,4269,2,0,-87,0.9996,500000,0
26917,"NAD83 / UTM zone 17N",3,4269,2,0,-81,0.9996,500000,0
26918,"NAD83 / UTM zone 18N",3,4269,2,0,-75,0.9996,500000,0
26919,"NAD83 / UTM zone 19N",3,4269,2,0,-69,0.9996,500000,0
26920,"NAD83 / UTM zone 20N",3,4269,2,0,-63,0.9996,500000,0
26921,"NAD83 / UTM zone 21N",3,4269,2,0,-57,0.9996,500000,0
26922,"NAD83 / UTM zone 22N",3,4269,2,0,-51,0.9996,500000,0
26923,"NAD83 / UTM zone 23N",3,4269,2,0,-45,0.9996,500000,0
26929,"NAD83 / Alabama East",12,4269,2,30.5,-85.8333333333333,0.99996,200000,0
26930,"NAD83 / Alabama West",12,4269,2,30,-87.5,0.999933333,600000,0
26931,"NAD83 / Alaska zone 1",12,4269,164,57,-133.666666666667,323.130102361111,323.130102361111,0.9999,5000000,-5000000
26932,"NAD83 / Alaska zone 2",12,4269,2,54,-142,0.9999,500000,0
26933,"NAD83 / Alaska zone 3",12,4269,2,54,-146,0.9999,500000,0
26934,"NAD83 / Alaska zone 4",12,4269,2,54,-150,0.9999,500000,0
26935,"NAD83 / Alaska zone 5",12,4269,2,54,-154,0.9999,500000,0
26936,"NAD83 / Alaska zone 6",12,4269,2,54,-158,0.9999,500000,0
26937,"NAD83 / Alaska zone 7",12,4269,2,54,-162,0.9999,500000,0
26938,"NAD83 / Alaska zone 8",12,4269,2,54,-166,0.9999,500000,0
26939,"NAD83 / Alaska zone 9",12,4269,2,54,-170,0.9999,500000,0
26940,"NAD83 / Alaska zone 10",12,4269,53,51,-176,53.8333333333333,51.8333333333333,1000000,0
26941,"NAD83 / California zone 1",12,4269,53,39.3333333333333,-122,41.6666666666667,40,2000000,500000
26942,"NAD83 / California zone 2",12,4269,53,37.6666666666667,-122,39.8333333333333,38.3333333333333,2000000,500000
26943,"NAD83 / California zone 3",12,4269,53,36.5,-120.5,38.4333333333333,37.0666666666667,2000000,500000
26944,"NAD83 / California zone 4",12,4269,53,35.3333333333333,-119,37.25,36,2000000,500000
26945,"NAD83 / California zone 5",12,4269,53,33.5,-118,35.4666666666667,34.0333333333333,2000000,500000
26946,"NAD83 / California zone 6",12,4269,53,32.1666666666667,-116.25,33.8833333333333,32.7833333333333,2000000,500000
26948,"NAD83 / Arizona East",12,4269,2,31,-110.166666666667,0.9999,213360,0
26949,"NAD83 / Arizona Central",12,4269,2,31,-111.916666666667,0.9999,213360,0
26950,"NAD83 / Arizona West",12,4269,2,31,-113.75,0.999933333,213360,0
26951,"NAD83 / Arkansas North",12,4269,53,34.3333333333333,-92,36.2333333333333,34.9333333333333,400000,0
26952,"NAD83 / Arkansas South",12,4269,53,32.6666666666667,-92,34.7666666666667,33.3,400000,400000
26953,"NAD83 / Colorado North",12,4269,53,39.3333333333333,-105.5,40.7833333333333,39.7166666666667,914401.8289,304800.6096
26954,"NAD83 / Colorado Central",12,4269,53,37.8333333333333,-105.5,39.75,38.45,914401.8289,304800.6096
26955,"NAD83 / Colorado South",12,4269,53,36.6666666666667,-105.5,38.4333333333333,37.2333333333333,914401.8289,304800.6096
26956,"NAD83 / Connecticut",12,4269,53,40.8333333333333,-72.75,41.8666666666667,41.2,304800.6096,152400.3048
26957,"NAD83 / Delaware",12,4269,2,38,-75.4166666666667,0.999995,200000,0
26958,"NAD83 / Florida East",12,4269,2,24.3333333333333,-81,0.999941177,200000,0
26959,"NAD83 / Florida West",12,4269,2,24.3333333333333,-82,0.999941177,200000,0
26960,"NAD83 / Florida North",12,4269,53,29,-84.5,30.75,29.5833333333333,600000,0
26961,"NAD83 / Hawaii zone 1",12,4269,2,18.8333333333333,-155.5,0.999966667,500000,0
26962,"NAD83 / Hawaii zone 2",12,4269,2,20.3333333333333,-156.666666666667,0.999966667,500000,0
26963,"NAD83 / Hawaii zone 3",12,4269,2,21.1666666666667,-158,0.99999,500000,0
26964,"NAD83 / Hawaii zone 4",12,4269,2,21.8333333333333,-159.5,0.99999,500000,0
26965,"NAD83 / Hawaii zone 5",12,4269,2,21.6666666666667,-160.166666666667,1,500000,0
26966,"NAD83 / Georgia East",12,4269,2,30,-82.1666666666667,0.9999,200000,0
26967,"NAD83 / Georgia West",12,4269,2,30,-84.1666666666667,0.9999,700000,0
26968,"NAD83 / Idaho East",12,4269,2,41.6666666666667,-112.166666666667,0.999947368,200000,0
26969,"NAD83 / Idaho Central",12,4269,2,41.6666666666667,-114,0.999947368,500000,0
26970,"NAD83 / Idaho West",12,4269,2,41.6666666666667,-115.75,0.999933333,800000,0
26971,"NAD83 / Illinois East",12,4269,2,36.6666666666667,-88.3333333333333,0.999975,300000,0
26972,"NAD83 / Illinois West",12,4269,2,36.6666666666667,-90.1666666666667,0.999941177,700000,0
26973,"NAD83 / Indiana East",12,4269,2,37.5,-85.6666666666667,0.999966667,100000,250000
26974,"NAD83 / Indiana West",12,4269,2,37.5,-87.0833333333333,0.999966667,900000,250000
26975,"NAD83 / Iowa North",12,4269,53,41.5,-93.5,43.2666666666667,42.0666666666667,1500000,1000000
26976,"NAD83 / Iowa South",12,4269,53,40,-93.5,41.7833333333333,40.6166666666667,500000,0
26977,"NAD83 / Kansas North",12,4269,53,38.3333333333333,-98,39.7833333333333,38.7166666666667,400000,0
26978,"NAD83 / Kansas South",12,4269,53,36.6666666666667,-98.5,38.5666666666667,37.2666666666667,400000,400000
26980,"NAD83 / Kentucky South",12,4269,53,36.3333333333333,-85.75,37.9333333333333,36.7333333333333,500000,500000
26981,"NAD83 / Louisiana North",12,4269,53,30.5,-92.5,32.6666666666667,31.1666666666667,1000000,0
26982,"NAD83 / Louisiana South",12,4269,53,28.5,-91.3333333333333,30.7,29.3,1000000,0
26983,"NAD83 / Maine East",12,4269,2,43.6666666666667,-68.5,0.9999,300000,0
26984,"NAD83 / Maine West",12,4269,2,42.8333333333333,-70.1666666666667,0.999966667,900000,0
26985,"NAD83 / Maryland",12,4269,53,37.6666666666667,-77,39.45,38.3,400000,0
26986,"NAD83 / Massachusetts Mainland",12,4269,53,41,-71.5,42.6833333333333,41.7166666666667,200000,750000
26987,"NAD83 / Massachusetts Island",12,4269,53,41,-70.5,41.4833333333333,41.2833333333333,500000,0
26988,"NAD83 / Michigan North",12,4269,53,44.7833333333333,-87,47.0833333333333,45.4833333333333,8000000,0
26989,"NAD83 / Michigan Central",12,4269,53,43.3166666666667,-84.3666666666667,45.7,44.1833333333333,6000000,0
26990,"NAD83 / Michigan South",12,4269,53,41.5,-84.3666666666667,43.6666666666667,42.1,4000000,0
26991,"NAD83 / Minnesota North",12,4269,53,46.5,-93.1,48.6333333333333,47.0333333333333,800000,100000
26992,"NAD83 / Minnesota Central",12,4269,53,45,-94.25,47.05,45.6166666666667,800000,100000
26993,"NAD83 / Minnesota South",12,4269,53,43,-94,45.2166666666667,43.7833333333333,800000,100000
26994,"NAD83 / Mississippi East",12,4269,2,29.5,-88.8333333333333,0.99995,300000,0
26995,"NAD83 / Mississippi West",12,4269,2,29.5,-90.3333333333333,0.99995,700000,0
26996,"NAD83 / Missouri East",12,4269,2,35.8333333333333,-90.5,0.999933333,250000,0
26997,"NAD83 / Missouri Central",12,4269,2,35.8333333333333,-92.5,0.999933333,500000,0
26998,"NAD83 / Missouri West",12,4269,2,36.1666666666667,-94.5,0.999941177,850000,0
27039,"Nahrwan 1967 / UTM zone 39N",3,4270,2,0,51,0.9996,500000,0
27040,"Nahrwan 1967 / UTM zone 40N",3,4270,2,0,57,0.9996,500000,0
27120,"Naparima 1972 / UTM zone 20N",3,4271,2,0,-63,0.9996,500000,0
27200,"NZGD49 / New Zealand Map Grid",3,4272,774,-41,173,2510000,6023150
27205,"NZGD49 / Mount Eden Circuit",49,4272,2,-36.8798652777778,174.764339361111,0.9999,300000,700000
27206,"NZGD49 / Bay of Plenty Circuit",49,4272,2,-37.7612498055556,176.46619725,1,300000,700000
27207,"NZGD49 / Poverty Bay Circuit",49,4272,2,-38.6247027777778,177.885636277778,1,300000,700000
27208,"NZGD49 / Hawkes Bay Circuit",49,4272,2,-39.6509293055556,176.673680527778,1,300000,700000
27209,"NZGD49 / Taranaki Circuit",49,4272,2,-39.1357583055556,174.22801175,1,300000,700000
27210,"NZGD49 / Tuhirangi Circuit",49,4272,2,-39.5124703888889,175.640036805556,1,300000,700000
27211,"NZGD49 / Wanganui Circuit",49,4272,2,-40.2419471388889,175.488099611111,1,300000,700000
27212,"NZGD49 / Wairarapa Circuit",49,4272,2,-40.9255326388889,175.647349666667,1,300000,700000
27213,"NZGD49 / Wellington Circuit",49,4272,2,-41.3013196388889,174.776623111111,1,300000,700000
27214,"NZGD49 / Collingwood Circuit",49,4272,2,-40.7147590555556,172.6720465,1,300000,700000
27215,"NZGD49 / Nelson Circuit",49,4272,2,-41.2745447222222,173.299316805556,1,300000,700000
27216,"NZGD49 / Karamea Circuit",49,4272,2,-41.2899115277778,172.109028194444,1,300000,700000
27217,"NZGD49 / Buller Circuit",49,4272,2,-41.8108028611111,171.581260055556,1,300000,700000
27218,"NZGD49 / Grey Circuit",49,4272,2,-42.3336942777778,171.549771305556,1,300000,700000
27219,"NZGD49 / Amuri Circuit",49,4272,2,-42.6891165833333,173.010133388889,1,300000,700000
27220,"NZGD49 / Marlborough Circuit",49,4272,2,-41.5444866666667,173.802074111111,1,300000,700000
27221,"NZGD49 / Hokitika Circuit",49,4272,2,-42.8863223611111,170.9799935,1,300000,700000
27222,"NZGD49 / Okarito Circuit",49,4272,2,-43.1101281388889,170.260925833333,1,300000,700000
27223,"NZGD49 / Jacksons Bay Circuit",49,4272,2,-43.9778028888889,168.606267,1,300000,700000
27224,"NZGD49 / Mount Pleasant Circuit",49,4272,2,-43.5906375833333,172.727193583333,1,300000,700000
27225,"NZGD49 / Gawler Circuit",49,4272,2,-43.7487115555556,171.360748472222,1,300000,700000
27226,"NZGD49 / Timaru Circuit",49,4272,2,-44.4022203611111,171.057250833333,1,300000,700000
27227,"NZGD49 / Lindis Peak Circuit",49,4272,2,-44.7352679722222,169.467755083333,1,300000,700000
27228,"NZGD49 / Mount Nicholas Circuit",49,4272,2,-45.1329025833333,168.398641194444,1,300000,700000
27229,"NZGD49 / Mount York Circuit",49,4272,2,-45.5637261666667,167.738861777778,1,300000,700000
27230,"NZGD49 / Observation Point Circuit",49,4272,2,-45.8161966111111,170.628595166667,1,300000,700000
27231,"NZGD49 / North Taieri Circuit",49,4272,2,-45.8615133611111,170.282589111111,0.99996,300000,700000
27232,"NZGD49 / Bluff Circuit",49,4272,2,-46.6000096111111,168.342872,1,300002.66,699999.58
27258,"NZGD49 / UTM zone 58S",3,4272,2,0,165,0.9996,500000,10000000
27259,"NZGD49 / UTM zone 59S",3,4272,2,0,171,0.9996,500000,10000000
27260,"NZGD49 / UTM zone 60S",3,4272,2,0,177,0.9996,500000,10000000
27291,"NZGD49 / North Island Grid",776,4272,775,-39,175.5,1,300000,400000
27292,"NZGD49 / South Island Grid",776,4272,775,-44,171.5,1,500000,500000
27391,"NGO 1948 (Oslo) / NGO zone I",62,4817,2,58,-4.66666666666667,1,0,0
27392,"NGO 1948 (Oslo) / NGO zone II",62,4817,2,58,-2.33333333333333,1,0,0
27393,"NGO 1948 (Oslo) / NGO zone III",62,4817,2,58,0,1,0,0
27394,"NGO 1948 (Oslo) / NGO zone IV",62,4817,2,58,2.5,1,0,0
27395,"NGO 1948 (Oslo) / NGO zone V",62,4817,2,58,6.16666666666667,1,0,0
27396,"NGO 1948 (Oslo) / NGO zone VI",62,4817,2,58,10.1666666666667,1,0,0
27397,"NGO 1948 (Oslo) / NGO zone VII",62,4817,2,58,14.1666666666667,1,0,0
27398,"NGO 1948 (Oslo) / NGO zone VIII",62,4817,2,58,18.3333333333333,1,0,0
27429,"Datum 73 / UTM zone 29N",3,4274,2,0,-9,0.9996,500000,0
27493,"Datum 73 / Modified Portuguese Grid",12,4274,2,39.6666666666667,-8.13190611111111,1,180.598,-86.99
27500,"ATF (Paris) / Nord de Guerre",12,4901,519,55,6,0.99950908,500000,300000
27561,"NTF (Paris) / Lambert Nord France",12,4807,519,55,0,0.999877341,600000,200000
27562,"NTF (Paris) / Lambert Centre France",12,4807,519,52,0,0.99987742,600000,200000
27563,"NTF (Paris) / Lambert Sud France",12,4807,519,49,0,0.999877499,600000,200000
27564,"NTF (Paris) / Lambert Corse",12,4807,519,46.85,0,0.99994471,234.358,185861.369
27571,"NTF (Paris) / Lambert zone I",12,4807,519,55,0,0.999877341,600000,1200000
27572,"NTF (Paris) / Lambert zone II",12,4807,519,52,0,0.99987742,600000,2200000
27573,"NTF (Paris) / Lambert zone III",12,4807,519,49,0,0.999877499,600000,3200000
27574,"NTF (Paris) / Lambert zone IV",12,4807,519,46.85,0,0.99994471,234.358,4185861.369
27700,"OSGB36 / British National Grid",3,4277,2,49,-2,0.9996012717,400000,-100000
28191,"Palestine 1923 / Palestine Grid",3,4281,45,31.7340969444444,35.2120805555556,170251.555,126867.909
28192,"Palestine 1923 / Palestine Belt",3,4281,2,31.7340969444444,35.2120805555556,1,170251.555,1126867.909
28193,"Palestine 1923 / Israeli CS Grid",3,4281,45,31.7340969444444,35.2120805555556,170251.555,1126867.909
28232,"Pointe Noire / UTM zone 32S",3,4282,2,0,9,0.9996,500000,10000000
28348,"GDA94 / MGA zone 48",3,4283,2,0,105,0.9996,500000,10000000
28349,"GDA94 / MGA zone 49",3,4283,2,0,111,0.9996,500000,10000000
28350,"GDA94 / MGA zone 50",3,4283,2,0,117,0.9996,500000,10000000
28351,"GDA94 / MGA zone 51",3,4283,2,0,123,0.9996,500000,10000000
28352,"GDA94 / MGA zone 52",3,4283,2,0,129,0.9996,500000,10000000
28353,"GDA94 / MGA zone 53",3,4283,2,0,135,0.9996,500000,10000000
28354,"GDA94 / MGA zone 54",3,4283,2,0,141,0.9996,500000,10000000
28355,"GDA94 / MGA zone 55",3,4283,2,0,147,0.9996,500000,10000000
28356,"GDA94 / MGA zone 56",3,4283,2,0,153,0.9996,500000,10000000
28357,"GDA94 / MGA zone 57",3,4283,2,0,159,0.9996,500000,10000000
28358,"GDA94 / MGA zone 58",3,4283,2,0,165,0.9996,500000,10000000
28404,"Pulkovo 1942 / Gauss-Kruger zone 4",18,4284,2,0,21,1,4500000,0
28405,"Pulkovo 1942 / Gauss-Kruger zone 5",18,4284,2,0,27,1,5500000,0
28406,"Pulkovo 1942 / Gauss-Kruger zone 6",18,4284,2,0,33,1,6500000,0
28407,"Pulkovo 1942 / Gauss-Kruger zone 7",18,4284,2,0,39,1,7500000,0
28408,"Pulkovo 1942 / Gauss-Kruger zone 8",18,4284,2,0,45,1,8500000,0
28409,"Pulkovo 1942 / Gauss-Kruger zone 9",18,4284,2,0,51,1,9500000,0
28410,"Pulkovo 1942 / Gauss-Kruger zone 10",18,4284,2,0,57,1,10500000,0
28411,"Pulkovo 1942 / Gauss-Kruger zone 11",18,4284,2,0,63,1,11500000,0
28412,"Pulkovo 1942 / Gauss-Kruger zone 12",18,4284,2,0,69,1,12500000,0
28413,"Pulkovo 1942 / Gauss-Kruger zone 13",18,4284,2,0,75,1,13500000,0
28414,"Pulkovo 1942 / Gauss-Kruger zone 14",18,4284,2,0,81,1,14500000,0
28415,"Pulkovo 1942 / Gauss-Kruger zone 15",18,4284,2,0,87,1,15500000,0
28416,"Pulkovo 1942 / Gauss-Kruger zone 16",18,4284,2,0,93,1,16500000,0
28417,"Pulkovo 1942 / Gauss-Kruger zone 17",18,4284,2,0,99,1,17500000,0
28418,"Pulkovo 1942 / Gauss-Kruger zone 18",18,4284,2,0,105,1,18500000,0
28419,"Pulkovo 1942 / Gauss-Kruger zone 19",18,4284,2,0,111,1,19500000,0
28420,"Pulkovo 1942 / Gauss-Kruger zone 20",18,4284,2,0,117,1,20500000,0
28421,"Pulkovo 1942 / Gauss-Kruger zone 21",18,4284,2,0,123,1,21500000,0
28422,"Pulkovo 1942 / Gauss-Kruger zone 22",18,4284,2,0,129,1,22500000,0
28423,"Pulkovo 1942 / Gauss-Kruger zone 23",18,4284,2,0,135,1,23500000,0
28424,"Pulkovo 1942 / Gauss-Kruger zone 24",18,4284,2,0,141,1,24500000,0
28425,"Pulkovo 1942 / Gauss-Kruger zone 25",18,4284,2,0,147,1,25500000,0
28426,"Pulkovo 1942 / Gauss-Kruger zone 26",18,4284,2,0,153,1,26500000,0
28427,"Pulkovo 1942 / Gauss-Kruger zone 27",18,4284,2,0,159,1,27500000,0
28428,"Pulkovo 1942 / Gauss-Kruger zone 28",18,4284,2,0,165,1,28500000,0
28429,"Pulkovo 1942 / Gauss-Kruger zone 29",18,4284,2,0,171,1,29500000,0
28430,"Pulkovo 1942 / Gauss-Kruger zone 30",18,4284,2,0,177,1,30500000,0
28431,"Pulkovo 1942 / Gauss-Kruger zone 31",18,4284,2,0,-177,1,31500000,0
28432,"Pulkovo 1942 / Gauss-Kruger zone 32",18,4284,2,0,-171,1,32500000,0
28600,"Qatar 1974 / Qatar National Grid",3,4285,2,24.45,51.2166666666667,0.99999,200000,300000
28991,"Amersfoort / RD Old",12,4289,60,52.1561605555556,5.38763888888889,0.9999079,0,0
28992,"Amersfoort / RD New",12,4289,60,52.1561605555556,5.38763888888889,0.9999079,155000,463000
29101,"SAD69 / Brazil Polyconic",12,4618,506,0,-54,5000000,10000000
29168,"SAD69 / UTM zone 18N",3,4618,2,0,-75,0.9996,500000,0
29169,"SAD69 / UTM zone 19N",3,4618,2,0,-69,0.9996,500000,0
29170,"SAD69 / UTM zone 20N",3,4618,2,0,-63,0.9996,500000,0
29171,"SAD69 / UTM zone 21N",3,4618,2,0,-57,0.9996,500000,0
29172,"SAD69 / UTM zone 22N",3,4618,2,0,-51,0.9996,500000,0
29187,"SAD69 / UTM zone 17S",3,4618,2,0,-81,0.9996,500000,10000000
29188,"SAD69 / UTM zone 18S",3,4618,2,0,-75,0.9996,500000,10000000
29189,"SAD69 / UTM zone 19S",3,4618,2,0,-69,0.9996,500000,10000000
29190,"SAD69 / UTM zone 20S",3,4618,2,0,-63,0.9996,500000,10000000
29191,"SAD69 / UTM zone 21S",3,4618,2,0,-57,0.9996,500000,10000000
29192,"SAD69 / UTM zone 22S",3,4618,2,0,-51,0.9996,500000,10000000
29193,"SAD69 / UTM zone 23S",3,4618,2,0,-45,0.9996,500000,10000000
29194,"SAD69 / UTM zone 24S",3,4618,2,0,-39,0.9996,500000,10000000
29195,"SAD69 / UTM zone 25S",3,4618,2,0,-33,0.9996,500000,10000000
29220,"Sapper Hill 1943 / UTM zone 20S",3,4292,2,0,-63,0.9996,500000,10000000
29221,"Sapper Hill 1943 / UTM zone 21S",3,4292,2,0,-57,0.9996,500000,10000000
29333,"Schwarzeck / UTM zone 33S",3,4293,2,0,15,0.9996,500000,10000000
29371,"Schwarzeck / Lo22/11",778,4293,777,-22,11,1,0,0
29373,"Schwarzeck / Lo22/13",778,4293,777,-22,13,1,0,0
29375,"Schwarzeck / Lo22/15",778,4293,777,-22,15,1,0,0
29377,"Schwarzeck / Lo22/17",778,4293,777,-22,17,1,0,0
29379,"Schwarzeck / Lo22/19",778,4293,777,-22,19,1,0,0
29381,"Schwarzeck / Lo22/21",778,4293,777,-22,21,1,0,0
29383,"Schwarzeck / Lo22/23",778,4293,777,-22,23,1,0,0
29385,"Schwarzeck / Lo22/25",778,4293,777,-22,25,1,0,0
29701,"Tananarive (Paris) / Laborde Grid",18,4810,779,-21,49,21,0.9995,400000,800000
29702,"Tananarive (Paris) / Laborde Grid approximation",18,4810,780,-21,49,21,21,0.9995,400000,800000
29738,"Tananarive / UTM zone 38S",3,4297,2,0,45,0.9996,500000,10000000
29739,"Tananarive / UTM zone 39S",3,4297,2,0,51,0.9996,500000,10000000
29849,"Timbalai 1948 / UTM zone 49N",3,4298,2,0,111,0.9996,500000,0
29850,"Timbalai 1948 / UTM zone 50N",3,4298,2,0,117,0.9996,500000,0
29871,"Timbalai 1948 / RSO Borneo (ch)",782,4298,781,4,115,53.3158204722222,53.1301023611111,0.99984,29352.4763,22014.3572
29872,"Timbalai 1948 / RSO Borneo (ftSe)",784,4298,783,4,115,53.3158204722222,53.1301023611111,0.99984,1937263.44,1452947.58
29873,"Timbalai 1948 / RSO Borneo (m)",3,4298,23,4,115,53.3158204722222,53.1301023611111,0.99984,590476.87,442857.65
29874,"Timbalai 1948 / RSO Sarawak LSD (m)",3,4298,164,4,115,53.3158204722222,53.1301023611111,0.99984,2000000,5000000
29901,"OSNI 1952 / Irish National Grid",3,4188,2,53.5,-8,1,200000,250000
29902,"TM65 / Irish Grid",3,4299,2,53.5,-8,1.000035,200000,250000
29903,"TM75 / Irish Grid",3,4300,2,53.5,-8,1.000035,200000,250000
30161,"Tokyo / Japan Plane Rectangular CS I",18,4301,2,33,129.5,0.9999,0,0
30162,"Tokyo / Japan Plane Rectangular CS II",18,4301,2,33,131,0.9999,0,0
30163,"Tokyo / Japan Plane Rectangular CS III",18,4301,2,36,132.166666666667,0.9999,0,0
30164,"Tokyo / Japan Plane Rectangular CS IV",18,4301,2,33,133.5,0.9999,0,0
30165,"Tokyo / Japan Plane Rectangular CS V",18,4301,2,36,134.333333333333,0.9999,0,0
30166,"Tokyo / Japan Plane Rectangular CS VI",18,4301,2,36,136,0.9999,0,0
30167,"Tokyo / Japan Plane Rectangular CS VII",18,4301,2,36,137.166666666667,0.9999,0,0
30168,"Tokyo / Japan Plane Rectangular CS VIII",18,4301,2,36,138.5,0.9999,0,0
30169,"Tokyo / Japan Plane Rectangular CS IX",18,4301,2,36,139.833333333333,0.9999,0,0
30170,"Tokyo / Japan Plane Rectangular CS X",18,4301,2,40,140.833333333333,0.9999,0,0
30171,"Tokyo / Japan Plane Rectangular CS XI",18,4301,2,44,140.25,0.9999,0,0
30172,"Tokyo / Japan Plane Rectangular CS XII",18,4301,2,44,142.25,0.9999,0,0
30173,"Tokyo / Japan Plane Rectangular CS XIII",18,4301,2,44,144.25,0.9999,0,0
30174,"Tokyo / Japan Plane Rectangular CS XIV",18,4301,2,26,142,0.9999,0,0
30175,"Tokyo / Japan Plane Rectangular CS XV",18,4301,2,26,127.5,0.9999,0,0
30176,"Tokyo / Japan Plane Rectangular CS XVI",18,4301,2,26,124,0.9999,0,0
30177,"Tokyo / Japan Plane Rectangular CS XVII",18,4301,2,26,131,0.9999,0,0
30178,"Tokyo / Japan Plane Rectangular CS XVIII",18,4301,2,20,136,0.9999,0,0
30179,"Tokyo / Japan Plane Rectangular CS XIX",18,4301,2,26,154,0.9999,0,0
30200,"Trinidad 1903 / Trinidad Grid",33,4302,32,10.4416666666667,-61.3333333333333,430000,325000
30339,"TC(1948) / UTM zone 39N",3,4303,2,0,51,0.9996,500000,0
30340,"TC(1948) / UTM zone 40N",3,4303,2,0,57,0.9996,500000,0
30491,"Voirol 1875 / Nord Algerie (ancienne)",12,4304,519,40,3,0.999625544,500000,300000
30492,"Voirol 1875 / Sud Algerie (ancienne)",12,4304,519,37,3,0.999625769,500000,300000
30493,"Voirol 1879 / Nord Algerie (ancienne)",12,4671,519,40,3,0.999625544,500000,300000
30494,"Voirol 1879 / Sud Algerie (ancienne)",12,4671,519,37,3,0.999625769,500000,300000
30729,"Nord Sahara 1959 / UTM zone 29N",3,4307,2,0,-9,0.9996,500000,0
30730,"Nord Sahara 1959 / UTM zone 30N",3,4307,2,0,-3,0.9996,500000,0
30731,"Nord Sahara 1959 / UTM zone 31N",3,4307,2,0,3,0.9996,500000,0
30732,"Nord Sahara 1959 / UTM zone 32N",3,4307,2,0,9,0.9996,500000,0
30791,"Nord Sahara 1959 / Nord Algerie",12,4307,519,40,3,0.999625544,500135,300090
30792,"Nord Sahara 1959 / Sud Algerie",12,4307,519,37,3,0.999625769,500135,300090
31028,"Yoff / UTM zone 28N",3,4310,2,0,-15,0.9996,500000,0
31121,"Zanderij / UTM zone 21N",3,4311,2,0,-57,0.9996,500000,0
31154,"Zanderij / TM 54 NW",3,4311,2,0,-54,0.9996,500000,0
31170,"Zanderij / Suriname Old TM",3,4311,2,0,-55.6833333333333,0.9996,500000,0
31171,"Zanderij / Suriname TM",3,4311,2,0,-55.6833333333333,0.9999,500000,0
31251,"MGI (Ferro) / Austria GK West Zone",18,4805,2,0,28,1,0,-5000000
31252,"MGI (Ferro) / Austria GK Central Zone",18,4805,2,0,31,1,0,-5000000
31253,"MGI (Ferro) / Austria GK East Zone",18,4805,2,0,34,1,0,-5000000
31254,"MGI / Austria GK West",18,4312,2,0,10.3333333333333,1,0,-5000000
31255,"MGI / Austria GK Central",18,4312,2,0,13.3333333333333,1,0,-5000000
31256,"MGI / Austria GK East",18,4312,2,0,16.3333333333333,1,0,-5000000
31257,"MGI / Austria GK M28",18,4312,2,0,10.3333333333333,1,150000,-5000000
31258,"MGI / Austria GK M31",18,4312,2,0,13.3333333333333,1,450000,-5000000
31259,"MGI / Austria GK M34",18,4312,2,0,16.3333333333333,1,750000,-5000000
31281,"MGI (Ferro) / Austria West Zone",18,4805,2,0,28,1,0,0
31282,"MGI (Ferro) / Austria Central Zone",18,4805,2,0,31,1,0,0
31283,"MGI (Ferro) / Austria East Zone",18,4805,2,0,34,1,0,0
31284,"MGI / Austria M28",18,4312,2,0,10.3333333333333,1,150000,0
31285,"MGI / Austria M31",18,4312,2,0,13.3333333333333,1,450000,0
31286,"MGI / Austria M34",18,4312,2,0,16.3333333333333,1,750000,0
31287,"MGI / Austria Lambert",18,4312,53,47.5,13.3333333333333,49,46,400000,400000
31288,"MGI (Ferro) / Austria zone M28",18,4805,2,0,28,1,150000,0
31289,"MGI (Ferro) / Austria zone M31",18,4805,2,0,31,1,450000,0
31290,"MGI (Ferro) / Austria zone M34",18,4805,2,0,34,1,750000,0
31300,"BD72 / Belge Lambert 72",12,4313,785,90,4.35693972222222,49.8333333333333,51.1666666666667,150000.01256,5400088.4378
31370,"BD72 / Belgian Lambert 72",12,4313,53,90,4.36748666666667,51.1666672333333,49.8333339,150000.013,5400088.438
31466,"DHDN / 3-degree Gauss-Kruger zone 2",18,4314,2,0,6,1,2500000,0
31467,"DHDN / 3-degree Gauss-Kruger zone 3",18,4314,2,0,9,1,3500000,0
31468,"DHDN / 3-degree Gauss-Kruger zone 4",18,4314,2,0,12,1,4500000,0
31469,"DHDN / 3-degree Gauss-Kruger zone 5",18,4314,2,0,15,1,5500000,0
31528,"Conakry 1905 / UTM zone 28N",3,4315,2,0,-15,0.9996,500000,0
31529,"Conakry 1905 / UTM zone 29N",3,4315,2,0,-9,0.9996,500000,0
31600,"Dealul Piscului 1930 / Stereo 33",12,4316,60,45.9,25.3924658888889,0.9996667,500000,500000
31838,"NGN / UTM zone 38N",3,4318,2,0,45,0.9996,500000,0
31839,"NGN / UTM zone 39N",3,4318,2,0,51,0.9996,500000,0
31901,"KUDAMS / KTM",3,4319,2,0,48,1,500000,0
31965,"SIRGAS 2000 / UTM zone 11N",3,4674,2,0,-117,0.9996,500000,0
31966,"SIRGAS 2000 / UTM zone 12N",3,4674,2,0,-111,0.9996,500000,0
31967,"SIRGAS 2000 / UTM zone 13N",3,4674,2,0,-105,0.9996,500000,0
31968,"SIRGAS 2000 / UTM zone 14N",3,4674,2,0,-99,0.9996,500000,0
31969,"SIRGAS 2000 / UTM zone 15N",3,4674,2,0,-93,0.9996,500000,0
31970,"SIRGAS 2000 / UTM zone 16N",3,4674,2,0,-87,0.9996,500000,0
31971,"SIRGAS 2000 / UTM zone 17N",3,4674,2,0,-81,0.9996,500000,0
31972,"SIRGAS 2000 / UTM zone 18N",3,4674,2,0,-75,0.9996,500000,0
31973,"SIRGAS 2000 / UTM zone 19N",3,4674,2,0,-69,0.9996,500000,0
31974,"SIRGAS 2000 / UTM zone 20N",3,4674,2,0,-63,0.9996,500000,0
31975,"SIRGAS 2000 / UTM zone 21N",3,4674,2,0,-57,0.9996,500000,0
31976,"SIRGAS 2000 / UTM zone 22N",3,4674,2,0,-51,0.9996,500000,0
31977,"SIRGAS 2000 / UTM zone 17S",3,4674,2,0,-81,0.9996,500000,10000000
31978,"SIRGAS 2000 / UTM zone 18S",3,4674,2,0,-75,0.9996,500000,10000000
31979,"SIRGAS 2000 / UTM zone 19S",3,4674,2,0,-69,0.9996,500000,10000000
31980,"SIRGAS 2000 / UTM zone 20S",3,4674,2,0,-63,0.9996,500000,10000000
31981,"SIRGAS 2000 / UTM zone 21S",3,4674,2,0,-57,0.9996,500000,10000000
31982,"SIRGAS 2000 / UTM zone 22S",3,4674,2,0,-51,0.9996,500000,10000000
31983,"SIRGAS 2000 / UTM zone 23S",3,4674,2,0,-45,0.9996,500000,10000000
31984,"SIRGAS 2000 / UTM zone 24S",3,4674,2,0,-39,0.9996,500000,10000000
31985,"SIRGAS 2000 / UTM zone 25S",3,4674,2,0,-33,0.9996,500000,10000000
31986,"SIRGAS 1995 / UTM zone 17N",3,4170,2,0,-81,0.9996,500000,0
31987,"SIRGAS 1995 / UTM zone 18N",3,4170,2,0,-75,0.9996,500000,0
31988,"SIRGAS 1995 / UTM zone 19N",3,4170,2,0,-69,0.9996,500000,0
31989,"SIRGAS 1995 / UTM zone 20N",3,4170,2,0,-63,0.9996,500000,0
31990,"SIRGAS 1995 / UTM zone 21N",3,4170,2,0,-57,0.9996,500000,0
31991,"SIRGAS 1995 / UTM zone 22N",3,4170,2,0,-51,0.9996,500000,0
31992,"SIRGAS 1995 / UTM zone 17S",3,4170,2,0,-81,0.9996,500000,10000000
31993,"SIRGAS 1995 / UTM zone 18S",3,4170,2,0,-75,0.9996,500000,10000000
31994,"SIRGAS 1995 / UTM zone 19S",3,4170,2,0,-69,0.9996,500000,10000000
31995,"SIRGAS 1995 / UTM zone 20S",3,4170,2,0,-63,0.9996,500000,10000000
31996,"SIRGAS 1995 / UTM zone 21S",3,4170,2,0,-57,0.9996,500000,10000000
31997,"SIRGAS 1995 / UTM zone 22S",3,4170,2,0,-51,0.9996,500000,10000000
31998,"SIRGAS 1995 / UTM zone 23S",3,4170,2,0,-45,0.9996,500000,10000000
31999,"SIRGAS 1995 / UTM zone 24S",3,4170,2,0,-39,0.9996,500000,10000000
32000,"SIRGAS 1995 / UTM zone 25S",3,4170,2,0,-33,0.9996,500000,10000000
32001,"NAD27 / Montana North",72,4267,71,47,-109.5,48.7166666666667,47.85,2000000,0
32002,"NAD27 / Montana Central",72,4267,71,45.8333333333333,-109.5,47.8833333333333,46.45,2000000,0
32003,"NAD27 / Montana South",72,4267,71,44,-109.5,46.4,44.8666666666667,2000000,0
32005,"NAD27 / Nebraska North",72,4267,71,41.3333333333333,-100,41.85,42.8166666666667,2000000,0
32006,"NAD27 / Nebraska South",72,4267,71,39.6666666666667,-99.5,40.2833333333333,41.7166666666667,2000000,0
32007,"NAD27 / Nevada East",72,4267,82,34.75,-115.583333333333,0.9999,500000,0
32008,"NAD27 / Nevada Central",72,4267,82,34.75,-116.666666666667,0.9999,500000,0
32009,"NAD27 / Nevada West",72,4267,82,34.75,-118.583333333333,0.9999,500000,0
32010,"NAD27 / New Hampshire",72,4267,82,42.5,-71.6666666666667,0.999966667,500000,0
32011,"NAD27 / New Jersey",72,4267,82,38.8333333333333,-74.6666666666667,0.999975,2000000,0
32012,"NAD27 / New Mexico East",72,4267,82,31,-104.333333333333,0.999909091,500000,0
32013,"NAD27 / New Mexico Central",72,4267,82,31,-106.25,0.9999,500000,0
32014,"NAD27 / New Mexico West",72,4267,82,31,-107.833333333333,0.999916667,500000,0
32015,"NAD27 / New York East",72,4267,82,40,-74.3333333333333,0.999966667,500000,0
32016,"NAD27 / New York Central",72,4267,82,40,-76.5833333333333,0.9999375,500000,0
32017,"NAD27 / New York West",72,4267,82,40,-78.5833333333333,0.9999375,500000,0
32019,"NAD27 / North Carolina",72,4267,71,33.75,-79,34.3333333333333,36.1666666666667,2000000,0
32020,"NAD27 / North Dakota North",72,4267,71,47,-100.5,47.4333333333333,48.7333333333333,2000000,0
32021,"NAD27 / North Dakota South",72,4267,71,45.6666666666667,-100.5,46.1833333333333,47.4833333333333,2000000,0
32022,"NAD27 / Ohio North",72,4267,71,39.6666666666667,-82.5,40.4333333333333,41.7,2000000,0
32023,"NAD27 / Ohio South",72,4267,71,38,-82.5,38.7333333333333,40.0333333333333,2000000,0
32024,"NAD27 / Oklahoma North",72,4267,71,35,-98,35.5666666666667,36.7666666666667,2000000,0
32025,"NAD27 / Oklahoma South",72,4267,71,33.3333333333333,-98,33.9333333333333,35.2333333333333,2000000,0
32026,"NAD27 / Oregon North",72,4267,71,43.6666666666667,-120.5,44.3333333333333,46,2000000,0
32027,"NAD27 / Oregon South",72,4267,71,41.6666666666667,-120.5,42.3333333333333,44,2000000,0
32028,"NAD27 / Pennsylvania North",72,4267,71,40.1666666666667,-77.75,40.8833333333333,41.95,2000000,0
32030,"NAD27 / Rhode Island",72,4267,82,41.0833333333333,-71.5,0.9999938,500000,0
32031,"NAD27 / South Carolina North",72,4267,71,33,-81,33.7666666666667,34.9666666666667,2000000,0
32033,"NAD27 / South Carolina South",72,4267,71,31.8333333333333,-81,32.3333333333333,33.6666666666667,2000000,0
32034,"NAD27 / South Dakota North",72,4267,71,43.8333333333333,-100,44.4166666666667,45.6833333333333,2000000,0
32035,"NAD27 / South Dakota South",72,4267,71,42.3333333333333,-100.333333333333,42.8333333333333,44.4,2000000,0
32037,"NAD27 / Texas North",72,4267,71,34,-101.5,34.65,36.1833333333333,2000000,0
32038,"NAD27 / Texas North Central",72,4267,71,31.6666666666667,-97.5,32.1333333333333,33.9666666666667,2000000,0
32039,"NAD27 / Texas Central",72,4267,71,29.6666666666667,-100.333333333333,30.1166666666667,31.8833333333333,2000000,0
32040,"NAD27 / Texas South Central",72,4267,71,27.8333333333333,-99,28.3833333333333,30.2833333333333,2000000,0
32041,"NAD27 / Texas South",72,4267,71,25.6666666666667,-98.5,26.1666666666667,27.8333333333333,2000000,0
32042,"NAD27 / Utah North",72,4267,71,40.3333333333333,-111.5,40.7166666666667,41.7833333333333,2000000,0
32043,"NAD27 / Utah Central",72,4267,71,38.3333333333333,-111.5,39.0166666666667,40.65,2000000,0
32044,"NAD27 / Utah South",72,4267,71,36.6666666666667,-111.5,37.2166666666667,38.35,2000000,0
32045,"NAD27 / Vermont",72,4267,82,42.5,-72.5,0.999964286,500000,0
32046,"NAD27 / Virginia North",72,4267,71,37.6666666666667,-78.5,38.0333333333333,39.2,2000000,0
32047,"NAD27 / Virginia South",72,4267,71,36.3333333333333,-78.5,36.7666666666667,37.9666666666667,2000000,0
32048,"NAD27 / Washington North",72,4267,71,47,-120.833333333333,47.5,48.7333333333333,2000000,0
32049,"NAD27 / Washington South",72,4267,71,45.3333333333333,-120.5,45.8333333333333,47.3333333333333,2000000,0
32050,"NAD27 / West Virginia North",72,4267,71,38.5,-79.5,39,40.25,2000000,0
32051,"NAD27 / West Virginia South",72,4267,71,37,-81,37.4833333333333,38.8833333333333,2000000,0
32052,"NAD27 / Wisconsin North",72,4267,71,45.1666666666667,-90,45.5666666666667,46.7666666666667,2000000,0
32053,"NAD27 / Wisconsin Central",72,4267,71,43.8333333333333,-90,44.25,45.5,2000000,0
32054,"NAD27 / Wisconsin South",72,4267,71,42,-90,42.7333333333333,44.0666666666667,2000000,0
32055,"NAD27 / Wyoming East",72,4267,82,40.6666666666667,-105.166666666667,0.999941177,500000,0
32056,"NAD27 / Wyoming East Central",72,4267,82,40.6666666666667,-107.333333333333,0.999941177,500000,0
32057,"NAD27 / Wyoming West Central",72,4267,82,40.6666666666667,-108.75,0.999941177,500000,0
32058,"NAD27 / Wyoming West",72,4267,82,40.6666666666667,-110.083333333333,0.999941177,500000,0
32064,"NAD27 / BLM 14N (ftUS)",72,4267,82,0,-99,0.9996,1640416.67,0
32065,"NAD27 / BLM 15N (ftUS)",72,4267,82,0,-93,0.9996,1640416.67,0
32066,"NAD27 / BLM 16N (ftUS)",72,4267,82,0,-87,0.9996,1640416.67,0
32067,"NAD27 / BLM 17N (ftUS)",72,4267,82,0,-81,0.9996,1640416.67,0
32081,"NAD27 / MTM zone 1",3,4267,2,0,-53,0.9999,304800,0
32082,"NAD27 / MTM zone 2",3,4267,2,0,-56,0.9999,304800,0
32083,"NAD27 / MTM zone 3",3,4267,2,0,-58.5,0.9999,304800,0
32084,"NAD27 / MTM zone 4",3,4267,2,0,-61.5,0.9999,304800,0
32085,"NAD27 / MTM zone 5",3,4267,2,0,-64.5,0.9999,304800,0
32086,"NAD27 / MTM zone 6",3,4267,2,0,-67.5,0.9999,304800,0
32098,"NAD27 / Quebec Lambert",12,4267,53,44,-68.5,60,46,0,0
32099,"NAD27 / Louisiana Offshore",72,4267,71,25.6666666666667,-91.3333333333333,27.8333333333333,26.1666666666667,2000000,0
32100,"NAD83 / Montana",12,4269,53,44.25,-109.5,49,45,600000,0
32104,"NAD83 / Nebraska",12,4269,53,39.8333333333333,-100,43,40,500000,0
32107,"NAD83 / Nevada East",12,4269,2,34.75,-115.583333333333,0.9999,200000,8000000
32108,"NAD83 / Nevada Central",12,4269,2,34.75,-116.666666666667,0.9999,500000,6000000
32109,"NAD83 / Nevada West",12,4269,2,34.75,-118.583333333333,0.9999,800000,4000000
32110,"NAD83 / New Hampshire",12,4269,2,42.5,-71.6666666666667,0.999966667,300000,0
32111,"NAD83 / New Jersey",12,4269,2,38.8333333333333,-74.5,0.9999,150000,0
32112,"NAD83 / New Mexico East",12,4269,2,31,-104.333333333333,0.999909091,165000,0
32113,"NAD83 / New Mexico Central",12,4269,2,31,-106.25,0.9999,500000,0
32114,"NAD83 / New Mexico West",12,4269,2,31,-107.833333333333,0.999916667,830000,0
32115,"NAD83 / New York East",12,4269,2,38.8333333333333,-74.5,0.9999,150000,0
32116,"NAD83 / New York Central",12,4269,2,40,-76.5833333333333,0.9999375,250000,0
32117,"NAD83 / New York West",12,4269,2,40,-78.5833333333333,0.9999375,350000,0
32118,"NAD83 / New York Long Island",12,4269,53,40.1666666666667,-74,41.0333333333333,40.6666666666667,300000,0
32119,"NAD83 / North Carolina",12,4269,53,33.75,-79,36.1666666666667,34.3333333333333,609601.22,0
32120,"NAD83 / North Dakota North",12,4269,53,47,-100.5,48.7333333333333,47.4333333333333,600000,0
32121,"NAD83 / North Dakota South",12,4269,53,45.6666666666667,-100.5,47.4833333333333,46.1833333333333,600000,0
32122,"NAD83 / Ohio North",12,4269,53,39.6666666666667,-82.5,41.7,40.4333333333333,600000,0
32123,"NAD83 / Ohio South",12,4269,53,38,-82.5,40.0333333333333,38.7333333333333,600000,0
32124,"NAD83 / Oklahoma North",12,4269,53,35,-98,36.7666666666667,35.5666666666667,600000,0
32125,"NAD83 / Oklahoma South",12,4269,53,33.3333333333333,-98,35.2333333333333,33.9333333333333,600000,0
32126,"NAD83 / Oregon North",12,4269,53,43.6666666666667,-120.5,46,44.3333333333333,2500000,0
32127,"NAD83 / Oregon South",12,4269,53,41.6666666666667,-120.5,44,42.3333333333333,1500000,0
32128,"NAD83 / Pennsylvania North",12,4269,53,40.1666666666667,-77.75,41.95,40.8833333333333,600000,0
32129,"NAD83 / Pennsylvania South",12,4269,53,39.3333333333333,-77.75,40.9666666666667,39.9333333333333,600000,0
32130,"NAD83 / Rhode Island",12,4269,2,41.0833333333333,-71.5,0.99999375,100000,0
32133,"NAD83 / South Carolina",12,4269,53,31.8333333333333,-81,34.8333333333333,32.5,609600,0
32134,"NAD83 / South Dakota North",12,4269,53,43.8333333333333,-100,45.6833333333333,44.4166666666667,600000,0
32135,"NAD83 / South Dakota South",12,4269,53,42.3333333333333,-100.333333333333,44.4,42.8333333333333,600000,0
32136,"NAD83 / Tennessee",12,4269,53,34.3333333333333,-86,36.4166666666667,35.25,600000,0
32137,"NAD83 / Texas North",12,4269,53,34,-101.5,36.1833333333333,34.65,200000,1000000
32138,"NAD83 / Texas North Central",12,4269,53,31.6666666666667,-98.5,33.9666666666667,32.1333333333333,600000,2000000
32139,"NAD83 / Texas Central",12,4269,53,29.6666666666667,-100.333333333333,31.8833333333333,30.1166666666667,700000,3000000
32140,"NAD83 / Texas South Central",12,4269,53,27.8333333333333,-99,30.2833333333333,28.3833333333333,600000,4000000
32141,"NAD83 / Texas South",12,4269,53,25.6666666666667,-98.5,27.8333333333333,26.1666666666667,300000,5000000
32142,"NAD83 / Utah North",12,4269,53,40.3333333333333,-111.5,41.7833333333333,40.7166666666667,500000,1000000
32143,"NAD83 / Utah Central",12,4269,53,38.3333333333333,-111.5,40.65,39.0166666666667,500000,2000000
32144,"NAD83 / Utah South",12,4269,53,36.6666666666667,-111.5,38.35,37.2166666666667,500000,3000000
32145,"NAD83 / Vermont",12,4269,2,42.5,-72.5,0.999964286,500000,0
32146,"NAD83 / Virginia North",12,4269,53,37.6666666666667,-78.5,39.2,38.0333333333333,3500000,2000000
32147,"NAD83 / Virginia South",12,4269,53,36.3333333333333,-78.5,37.9666666666667,36.7666666666667,3500000,1000000
32148,"NAD83 / Washington North",12,4269,53,47,-120.833333333333,48.7333333333333,47.5,500000,0
32149,"NAD83 / Washington South",12,4269,53,45.3333333333333,-120.5,47.3333333333333,45.8333333333333,500000,0
32150,"NAD83 / West Virginia North",12,4269,53,38.5,-79.5,40.25,39,600000,0
32151,"NAD83 / West Virginia South",12,4269,53,37,-81,38.8833333333333,37.4833333333333,600000,0
32152,"NAD83 / Wisconsin North",12,4269,53,45.1666666666667,-90,46.7666666666667,45.5666666666667,600000,0
32153,"NAD83 / Wisconsin Central",12,4269,53,43.8333333333333,-90,45.5,44.25,600000,0
32154,"NAD83 / Wisconsin South",12,4269,53,42,-90,44.0666666666667,42.7333333333333,600000,0
32155,"NAD83 / Wyoming East",12,4269,2,40.5,-105.166666666667,0.9999375,200000,0
32156,"NAD83 / Wyoming East Central",12,4269,2,40.5,-107.333333333333,0.9999375,400000,100000
32157,"NAD83 / Wyoming West Central",12,4269,2,40.5,-108.75,0.9999375,600000,0
32158,"NAD83 / Wyoming West",12,4269,2,40.5,-110.083333333333,0.9999375,800000,100000
32159,"NAD83 / Wyoming Lambert",12,4269,53,41,-107.5,41,45,500000,200000
32161,"NAD83 / Puerto Rico & Virgin Is.",12,4269,53,17.8333333333333,-66.4333333333333,18.4333333333333,18.0333333333333,200000,200000
32164,"NAD83 / BLM 14N (ftUS)",72,4269,82,0,-99,0.9996,1640416.67,0
32165,"NAD83 / BLM 15N (ftUS)",72,4269,82,0,-93,0.9996,1640416.67,0
32166,"NAD83 / BLM 16N (ftUS)",72,4269,82,0,-87,0.9996,1640416.67,0
32167,"NAD83 / BLM 17N (ftUS)",72,4269,82,0,-81,0.9996,1640416.67,0
32181,"NAD83 / MTM zone 1",84,4269,2,0,-53,0.9999,304800,0
32182,"NAD83 / MTM zone 2",84,4269,2,0,-56,0.9999,304800,0
32183,"NAD83 / MTM zone 3",84,4269,2,0,-58.5,0.9999,304800,0
32184,"NAD83 / MTM zone 4",84,4269,2,0,-61.5,0.9999,304800,0
32185,"NAD83 / MTM zone 5",84,4269,2,0,-64.5,0.9999,304800,0
32186,"NAD83 / MTM zone 6",84,4269,2,0,-67.5,0.9999,304800,0
32187,"NAD83 / MTM zone 7",84,4269,2,0,-70.5,0.9999,304800,0
32188,"NAD83 / MTM zone 8",84,4269,2,0,-73.5,0.9999,304800,0
32189,"NAD83 / MTM zone 9",84,4269,2,0,-76.5,0.9999,304800,0
32190,"NAD83 / MTM zone 10",84,4269,2,0,-79.5,0.9999,304800,0
32191,"NAD83 / MTM zone 11",3,4269,2,0,-82.5,0.9999,304800,0
32192,"NAD83 / MTM zone 12",3,4269,2,0,-81,0.9999,304800,0
32193,"NAD83 / MTM zone 13",3,4269,2,0,-84,0.9999,304800,0
32194,"NAD83 / MTM zone 14",3,4269,2,0,-87,0.9999,304800,0
32195,"NAD83 / MTM zone 15",3,4269,2,0,-90,0.9999,304800,0
32196,"NAD83 / MTM zone 16",3,4269,2,0,-93,0.9999,304800,0
32197,"NAD83 / MTM zone 17",3,4269,2,0,-96,0.9999,304800,0
32198,"NAD83 / Quebec Lambert",12,4269,53,44,-68.5,60,46,0,0
32199,"NAD83 / Louisiana Offshore",12,4269,53,25.5,-91.3333333333333,27.8333333333333,26.1666666666667,1000000,0
32201,"WGS 72 / UTM zone 1N",3,4322,2,0,-177,0.9996,500000,0
32202,"WGS 72 / UTM zone 2N",3,4322,2,0,-171,0.9996,500000,0
32203,"WGS 72 / UTM zone 3N",3,4322,2,0,-165,0.9996,500000,0
32204,"WGS 72 / UTM zone 4N",3,4322,2,0,-159,0.9996,500000,0
32205,"WGS 72 / UTM zone 5N",3,4322,2,0,-153,0.9996,500000,0
32206,"WGS 72 / UTM zone 6N",3,4322,2,0,-147,0.9996,500000,0
32207,"WGS 72 / UTM zone 7N",3,4322,2,0,-141,0.9996,500000,0
32208,"WGS 72 / UTM zone 8N",3,4322,2,0,-135,0.9996,500000,0
32209,"WGS 72 / UTM zone 9N",3,4322,2,0,-129,0.9996,500000,0
32210,"WGS 72 / UTM zone 10N",3,4322,2,0,-123,0.9996,500000,0
32211,"WGS 72 / UTM zone 11N",3,4322,2,0,-117,0.9996,500000,0
32212,"WGS 72 / UTM zone 12N",3,4322,2,0,-111,0.9996,500000,0
32213,"WGS 72 / UTM zone 13N",3,4322,2,0,-105,0.9996,500000,0
32214,"WGS 72 / UTM zone 14N",3,4322,2,0,-99,0.9996,500000,0
32215,"WGS 72 / UTM zone 15N",3,4322,2,0,-93,0.9996,500000,0
32216,"WGS 72 / UTM zone 16N",3,4322,2,0,-87,0.9996,500000,0
32217,"WGS 72 / UTM zone 17N",3,4322,2,0,-81,0.9996,500000,0
32218,"WGS 72 / UTM zone 18N",3,4322,2,0,-75,0.9996,500000,0
32219,"WGS 72 / UTM zone 19N",3,4322,2,0,-69,0.9996,500000,0
32220,"WGS 72 / UTM zone 20N",3,4322,2,0,-63,0.9996,500000,0
32221,"WGS 72 / UTM zone 21N",3,4322,2,0,-57,0.9996,500000,0
32222,"WGS 72 / UTM zone 22N",3,4322,2,0,-51,0.9996,500000,0
32223,"WGS 72 / UTM zone 23N",3,4322,2,0,-45,0.9996,500000,0
32224,"WGS 72 / UTM zone 24N",3,4322,2,0,-39,0.9996,500000,0
32225,"WGS 72 / UTM zone 25N",3,4322,2,0,-33,0.9996,500000,0
32226,"WGS 72 / UTM zone 26N",3,4322,2,0,-27,0.9996,500000,0
32227,"WGS 72 / UTM zone 27N",3,4322,2,0,-21,0.9996,500000,0
32228,"WGS 72 / UTM zone 28N",3,4322,2,0,-15,0.9996,500000,0
32229,"WGS 72 / UTM zone 29N",3,4322,2,0,-9,0.9996,500000,0
32230,"WGS 72 / UTM zone 30N",3,4322,2,0,-3,0.9996,500000,0
32231,"WGS 72 / UTM zone 31N",3,4322,2,0,3,0.9996,500000,0
32232,"WGS 72 / UTM zone 32N",3,4322,2,0,9,0.9996,500000,0
32233,"WGS 72 / UTM zone 33N",3,4322,2,0,15,0.9996,500000,0
32234,"WGS 72 / UTM zone 34N",3,4322,2,0,21,0.9996,500000,0
32235,"WGS 72 / UTM zone 35N",3,4322,2,0,27,0.9996,500000,0
32236,"WGS 72 / UTM zone 36N",3,4322,2,0,33,0.9996,500000,0
32237,"WGS 72 / UTM zone 37N",3,4322,2,0,39,0.9996,500000,0
32238,"WGS 72 / UTM zone 38N",3,4322,2,0,45,0.9996,500000,0
32239,"WGS 72 / UTM zone 39N",3,4322,2,0,51,0.9996,500000,0
32240,"WGS 72 / UTM zone 40N",3,4322,2,0,57,0.9996,500000,0
32241,"WGS 72 / UTM zone 41N",3,4322,2,0,63,0.9996,500000,0
32242,"WGS 72 / UTM zone 42N",3,4322,2,0,69,0.9996,500000,0
32243,"WGS 72 / UTM zone 43N",3,4322,2,0,75,0.9996,500000,0
32244,"WGS 72 / UTM zone 44N",3,4322,2,0,81,0.9996,500000,0
32245,"WGS 72 / UTM zone 45N",3,4322,2,0,87,0.9996,500000,0
32246,"WGS 72 / UTM zone 46N",3,4322,2,0,93,0.9996,500000,0
32247,"WGS 72 / UTM zone 47N",3,4322,2,0,99,0.9996,500000,0
32248,"WGS 72 / UTM zone 48N",3,4322,2,0,105,0.9996,500000,0
32249,"WGS 72 / UTM zone 49N",3,4322,2,0,111,0.9996,500000,0
32250,"WGS 72 / UTM zone 50N",3,4322,2,0,117,0.9996,500000,0
32251,"WGS 72 / UTM zone 51N",3,4322,2,0,123,0.9996,500000,0
32252,"WGS 72 / UTM zone 52N",3,4322,2,0,129,0.9996,500000,0
32253,"WGS 72 / UTM zone 53N",3,4322,2,0,135,0.9996,500000,0
32254,"WGS 72 / UTM zone 54N",3,4322,2,0,141,0.9996,500000,0
32255,"WGS 72 / UTM zone 55N",3,4322,2,0,147,0.9996,500000,0
32256,"WGS 72 / UTM zone 56N",3,4322,2,0,153,0.9996,500000,0
32257,"WGS 72 / UTM zone 57N",3,4322,2,0,159,0.9996,500000,0
32258,"WGS 72 / UTM zone 58N",3,4322,2,0,165,0.9996,500000,0
32259,"WGS 72 / UTM zone 59N",3,4322,2,0,171,0.9996,500000,0
32260,"WGS 72 / UTM zone 60N",3,4322,2,0,177,0.9996,500000,0
32301,"WGS 72 / UTM zone 1S",3,4322,2,0,-177,0.9996,500000,10000000
32302,"WGS 72 / UTM zone 2S",3,4322,2,0,-171,0.9996,500000,10000000
32303,"WGS 72 / UTM zone 3S",3,4322,2,0,-165,0.9996,500000,10000000
32304,"WGS 72 / UTM zone 4S",3,4322,2,0,-159,0.9996,500000,10000000
32305,"WGS 72 / UTM zone 5S",3,4322,2,0,-153,0.9996,500000,10000000
32306,"WGS 72 / UTM zone 6S",3,4322,2,0,-147,0.9996,500000,10000000
32307,"WGS 72 / UTM zone 7S",3,4322,2,0,-141,0.9996,500000,10000000
32308,"WGS 72 / UTM zone 8S",3,4322,2,0,-135,0.9996,500000,10000000
32309,"WGS 72 / UTM zone 9S",3,4322,2,0,-129,0.9996,500000,10000000
32310,"WGS 72 / UTM zone 10S",3,4322,2,0,-123,0.9996,500000,10000000
32311,"WGS 72 / UTM zone 11S",3,4322,2,0,-117,0.9996,500000,10000000
32312,"WGS 72 / UTM zone 12S",3,4322,2,0,-111,0.9996,500000,10000000
32313,"WGS 72 / UTM zone 13S",3,4322,2,0,-105,0.9996,500000,10000000
32314,"WGS 72 / UTM zone 14S",3,4322,2,0,-99,0.9996,500000,10000000
32315,"WGS 72 / UTM zone 15S",3,4322,2,0,-93,0.9996,500000,10000000
32316,"WGS 72 / UTM zone 16S",3,4322,2,0,-87,0.9996,500000,10000000
32317,"WGS 72 / UTM zone 17S",3,4322,2,0,-81,0.9996,500000,10000000
32318,"WGS 72 / UTM zone 18S",3,4322,2,0,-75,0.9996,500000,10000000
32319,"WGS 72 / UTM zone 19S",3,4322,2,0,-69,0.9996,500000,10000000
32320,"WGS 72 / UTM zone 20S",3,4322,2,0,-63,0.9996,500000,10000000
32321,"WGS 72 / UTM zone 21S",3,4322,2,0,-57,0.9996,500000,10000000
32322,"WGS 72 / UTM zone 22S",3,4322,2,0,-51,0.9996,500000,10000000
32323,"WGS 72 / UTM zone 23S",3,4322,2,0,-45,0.9996,500000,10000000
32324,"WGS 72 / UTM zone 24S",3,4322,2,0,-39,0.9996,500000,10000000
32325,"WGS 72 / UTM zone 25S",3,4322,2,0,-33,0.9996,500000,10000000
32326,"WGS 72 / UTM zone 26S",3,4322,2,0,-27,0.9996,500000,10000000
32327,"WGS 72 / UTM zone 27S",3,4322,2,0,-21,0.9996,500000,10000000
32328,"WGS 72 / UTM zone 28S",3,4322,2,0,-15,0.9996,500000,10000000
32329,"WGS 72 / UTM zone 29S",3,4322,2,0,-9,0.9996,500000,10000000
32330,"WGS 72 / UTM zone 30S",3,4322,2,0,-3,0.9996,500000,10000000
32331,"WGS 72 / UTM zone 31S",3,4322,2,0,3,0.9996,500000,10000000
32332,"WGS 72 / UTM zone 32S",3,4322,2,0,9,0.9996,500000,10000000
32333,"WGS 72 / UTM zone 33S",3,4322,2,0,15,0.9996,500000,10000000
32334,"WGS 72 / UTM zone 34S",3,4322,2,0,21,0.9996,500000,10000000
32335,"WGS 72 / UTM zone 35S",3,4322,2,0,27,0.9996,500000,10000000
32336,"WGS 72 / UTM zone 36S",3,4322,2,0,33,0.9996,500000,10000000
32337,"WGS 72 / UTM zone 37S",3,4322,2,0,39,0.9996,500000,10000000
32338,"WGS 72 / UTM zone 38S",3,4322,2,0,45,0.9996,500000,10000000
32339,"WGS 72 / UTM zone 39S",3,4322,2,0,51,0.9996,500000,10000000
32340,"WGS 72 / UTM zone 40S",3,4322,2,0,57,0.9996,500000,10000000
32341,"WGS 72 / UTM zone 41S",3,4322,2,0,63,0.9996,500000,10000000
32342,"WGS 72 / UTM zone 42S",3,4322,2,0,69,0.9996,500000,10000000
32343,"WGS 72 / UTM zone 43S",3,4322,2,0,75,0.9996,500000,10000000
32344,"WGS 72 / UTM zone 44S",3,4322,2,0,81,0.9996,500000,10000000
32345,"WGS 72 / UTM zone 45S",3,4322,2,0,87,0.9996,500000,10000000
32346,"WGS 72 / UTM zone 46S",3,4322,2,0,93,0.9996,500000,10000000
32347,"WGS 72 / UTM zone 47S",3,4322,2,0,99,0.9996,500000,10000000
32348,"WGS 72 / UTM zone 48S",3,4322,2,0,105,0.9996,500000,10000000
32349,"WGS 72 / UTM zone 49S",3,4322,2,0,111,0.9996,500000,10000000
32350,"WGS 72 / UTM zone 50S",3,4322,2,0,117,0.9996,500000,10000000
32351,"WGS 72 / UTM zone 51S",3,4322,2,0,123,0.9996,500000,10000000
32352,"WGS 72 / UTM zone 52S",3,4322,2,0,129,0.9996,500000,10000000
32353,"WGS 72 / UTM zone 53S",3,4322,2,0,135,0.9996,500000,10000000
32354,"WGS 72 / UTM zone 54S",3,4322,2,0,141,0.9996,500000,10000000
32355,"WGS 72 / UTM zone 55S",3,4322,2,0,147,0.9996,500000,10000000
32356,"WGS 72 / UTM zone 56S",3,4322,2,0,153,0.9996,500000,10000000
32357,"WGS 72 / UTM zone 57S",3,4322,2,0,159,0.9996,500000,10000000
32358,"WGS 72 / UTM zone 58S",3,4322,2,0,165,0.9996,500000,10000000
32359,"WGS 72 / UTM zone 59S",3,4322,2,0,171,0.9996,500000,10000000
32360,"WGS 72 / UTM zone 60S",3,4322,2,0,177,0.9996,500000,10000000
32401,"WGS 72BE / UTM zone 1N",3,4324,2,0,-177,0.9996,500000,0
32402,"WGS 72BE / UTM zone 2N",3,4324,2,0,-171,0.9996,500000,0
32403,"WGS 72BE / UTM zone 3N",3,4324,2,0,-165,0.9996,500000,0
32404,"WGS 72BE / UTM zone 4N",3,4324,2,0,-159,0.9996,500000,0
32405,"WGS 72BE / UTM zone 5N",3,4324,2,0,-153,0.9996,500000,0
32406,"WGS 72BE / UTM zone 6N",3,4324,2,0,-147,0.9996,500000,0
32407,"WGS 72BE / UTM zone 7N",3,4324,2,0,-141,0.9996,500000,0
32408,"WGS 72BE / UTM zone 8N",3,4324,2,0,-135,0.9996,500000,0
32409,"WGS 72BE / UTM zone 9N",3,4324,2,0,-129,0.9996,500000,0
32410,"WGS 72BE / UTM zone 10N",3,4324,2,0,-123,0.9996,500000,0
32411,"WGS 72BE / UTM zone 11N",3,4324,2,0,-117,0.9996,500000,0
32412,"WGS 72BE / UTM zone 12N",3,4324,2,0,-111,0.9996,500000,0
32413,"WGS 72BE / UTM zone 13N",3,4324,2,0,-105,0.9996,500000,0
32414,"WGS 72BE / UTM zone 14N",3,4324,2,0,-99,0.9996,500000,0
32415,"WGS 72BE / UTM zone 15N",3,4324,2,0,-93,0.9996,500000,0
32416,"WGS 72BE / UTM zone 16N",3,4324,2,0,-87,0.9996,500000,0
32417,"WGS 72BE / UTM zone 17N",3,4324,2,0,-81,0.9996,500000,0
32418,"WGS 72BE / UTM zone 18N",3,4324,2,0,-75,0.9996,500000,0
32419,"WGS 72BE / UTM zone 19N",3,4324,2,0,-69,0.9996,500000,0
32420,"WGS 72BE / UTM zone 20N",3,4324,2,0,-63,0.9996,500000,0
32421,"WGS 72BE / UTM zone 21N",3,4324,2,0,-57,0.9996,500000,0
32422,"WGS 72BE / UTM zone 22N",3,4324,2,0,-51,0.9996,500000,0
32423,"WGS 72BE / UTM zone 23N",3,4324,2,0,-45,0.9996,500000,0
32424,"WGS 72BE / UTM zone 24N",3,4324,2,0,-39,0.9996,500000,0
32425,"WGS 72BE / UTM zone 25N",3,4324,2,0,-33,0.9996,500000,0
32426,"WGS 72BE / UTM zone 26N",3,4324,2,0,-27,0.9996,500000,0
32427,"WGS 72BE / UTM zone 27N",3,4324,2,0,-21,0.9996,500000,0
32428,"WGS 72BE / UTM zone 28N",3,4324,2,0,-15,0.9996,500000,0
32429,"WGS 72BE / UTM zone 29N",3,4324,2,0,-9,0.9996,500000,0
32430,"WGS 72BE / UTM zone 30N",3,4324,2,0,-3,0.9996,500000,0
32431,"WGS 72BE / UTM zone 31N",3,4324,2,0,3,0.9996,500000,0
32432,"WGS 72BE / UTM zone 32N",3,4324,2,0,9,0.9996,500000,0
32433,"WGS 72BE / UTM zone 33N",3,4324,2,0,15,0.9996,500000,0
32434,"WGS 72BE / UTM zone 34N",3,4324,2,0,21,0.9996,500000,0
32435,"WGS 72BE / UTM zone 35N",3,4324,2,0,27,0.9996,500000,0
32436,"WGS 72BE / UTM zone 36N",3,4324,2,0,33,0.9996,500000,0
32437,"WGS 72BE / UTM zone 37N",3,4324,2,0,39,0.9996,500000,0
32438,"WGS 72BE / UTM zone 38N",3,4324,2,0,45,0.9996,500000,0
32439,"WGS 72BE / UTM zone 39N",3,4324,2,0,51,0.9996,500000,0
32440,"WGS 72BE / UTM zone 40N",3,4324,2,0,57,0.9996,500000,0
32441,"WGS 72BE / UTM zone 41N",3,4324,2,0,63,0.9996,500000,0
32442,"WGS 72BE / UTM zone 42N",3,4324,2,0,69,0.9996,500000,0
32443,"WGS 72BE / UTM zone 43N",3,4324,2,0,75,0.9996,500000,0
32444,"WGS 72BE / UTM zone 44N",3,4324,2,0,81,0.9996,500000,0
32445,"WGS 72BE / UTM zone 45N",3,4324,2,0,87,0.9996,500000,0
32446,"WGS 72BE / UTM zone 46N",3,4324,2,0,93,0.9996,500000,0
32447,"WGS 72BE / UTM zone 47N",3,4324,2,0,99,0.9996,500000,0
32448,"WGS 72BE / UTM zone 48N",3,4324,2,0,105,0.9996,500000,0
32449,"WGS 72BE / UTM zone 49N",3,4324,2,0,111,0.9996,500000,0
32450,"WGS 72BE / UTM zone 50N",3,4324,2,0,117,0.9996,500000,0
32451,"WGS 72BE / UTM zone 51N",3,4324,2,0,123,0.9996,500000,0
32452,"WGS 72BE / UTM zone 52N",3,4324,2,0,129,0.9996,500000,0
32453,"WGS 72BE / UTM zone 53N",3,4324,2,0,135,0.9996,500000,0
32454,"WGS 72BE / UTM zone 54N",3,4324,2,0,141,0.9996,500000,0
32455,"WGS 72BE / UTM zone 55N",3,4324,2,0,147,0.9996,500000,0
32456,"WGS 72BE / UTM zone 56N",3,4324,2,0,153,0.9996,500000,0
32457,"WGS 72BE / UTM zone 57N",3,4324,2,0,159,0.9996,500000,0
32458,"WGS 72BE / UTM zone 58N",3,4324,2,0,165,0.9996,500000,0
32459,"WGS 72BE / UTM zone 59N",3,4324,2,0,171,0.9996,500000,0
32460,"WGS 72BE / UTM zone 60N",3,4324,2,0,177,0.9996,500000,0
32501,"WGS 72BE / UTM zone 1S",3,4324,2,0,-177,0.9996,500000,10000000
32502,"WGS 72BE / UTM zone 2S",3,4324,2,0,-171,0.9996,500000,10000000
32503,"WGS 72BE / UTM zone 3S",3,4324,2,0,-165,0.9996,500000,10000000
32504,"WGS 72BE / UTM zone 4S",3,4324,2,0,-159,0.9996,500000,10000000
32505,"WGS 72BE / UTM zone 5S",3,4324,2,0,-153,0.9996,500000,10000000
32506,"WGS 72BE / UTM zone 6S",3,4324,2,0,-147,0.9996,500000,10000000
32507,"WGS 72BE / UTM zone 7S",3,4324,2,0,-141,0.9996,500000,10000000
32508,"WGS 72BE / UTM zone 8S",3,4324,2,0,-135,0.9996,500000,10000000
32509,"WGS 72BE / UTM zone 9S",3,4324,2,0,-129,0.9996,500000,10000000
32510,"WGS 72BE / UTM zone 10S",3,4324,2,0,-123,0.9996,500000,10000000
32511,"WGS 72BE / UTM zone 11S",3,4324,2,0,-117,0.9996,500000,10000000
32512,"WGS 72BE / UTM zone 12S",3,4324,2,0,-111,0.9996,500000,10000000
32513,"WGS 72BE / UTM zone 13S",3,4324,2,0,-105,0.9996,500000,10000000
32514,"WGS 72BE / UTM zone 14S",3,4324,2,0,-99,0.9996,500000,10000000
32515,"WGS 72BE / UTM zone 15S",3,4324,2,0,-93,0.9996,500000,10000000
32516,"WGS 72BE / UTM zone 16S",3,4324,2,0,-87,0.9996,500000,10000000
32517,"WGS 72BE / UTM zone 17S",3,4324,2,0,-81,0.9996,500000,10000000
32518,"WGS 72BE / UTM zone 18S",3,4324,2,0,-75,0.9996,500000,10000000
32519,"WGS 72BE / UTM zone 19S",3,4324,2,0,-69,0.9996,500000,10000000
32520,"WGS 72BE / UTM zone 20S",3,4324,2,0,-63,0.9996,500000,10000000
32521,"WGS 72BE / UTM zone 21S",3,4324,2,0,-57,0.9996,500000,10000000
32522,"WGS 72BE / UTM zone 22S",3,4324,2,0,-51,0.9996,500000,10000000
32523,"WGS 72BE / UTM zone 23S",3,4324,2,0,-45,0.9996,500000,10000000
32524,"WGS 72BE / UTM zone 24S",3,4324,2,0,-39,0.9996,500000,10000000
32525,"WGS 72BE / UTM zone 25S",3,4324,2,0,-33,0.9996,500000,10000000
32526,"WGS 72BE / UTM zone 26S",3,4324,2,0,-27,0.9996,500000,10000000
32527,"WGS 72BE / UTM zone 27S",3,4324,2,0,-21,0.9996,500000,10000000
32528,"WGS 72BE / UTM zone 28S",3,4324,2,0,-15,0.9996,500000,10000000
32529,"WGS 72BE / UTM zone 29S",3,4324,2,0,-9,0.9996,500000,10000000
32530,"WGS 72BE / UTM zone 30S",3,4324,2,0,-3,0.9996,500000,10000000
32531,"WGS 72BE / UTM zone 31S",3,4324,2,0,3,0.9996,500000,10000000
32532,"WGS 72BE / UTM zone 32S",3,4324,2,0,9,0.9996,500000,10000000
32533,"WGS 72BE / UTM zone 33S",3,4324,2,0,15,0.9996,500000,10000000
32534,"WGS 72BE / UTM zone 34S",3,4324,2,0,21,0.9996,500000,10000000
32535,"WGS 72BE / UTM zone 35S",3,4324,2,0,27,0.9996,500000,10000000
32536,"WGS 72BE / UTM zone 36S",3,4324,2,0,33,0.9996,500000,10000000
32537,"WGS 72BE / UTM zone 37S",3,4324,2,0,39,0.9996,500000,10000000
32538,"WGS 72BE / UTM zone 38S",3,4324,2,0,45,0.9996,500000,10000000
32539,"WGS 72BE / UTM zone 39S",3,4324,2,0,51,0.9996,500000,10000000
32540,"WGS 72BE / UTM zone 40S",3,4324,2,0,57,0.9996,500000,10000000
32541,"WGS 72BE / UTM zone 41S",3,4324,2,0,63,0.9996,500000,10000000
32542,"WGS 72BE / UTM zone 42S",3,4324,2,0,69,0.9996,500000,10000000
32543,"WGS 72BE / UTM zone 43S",3,4324,2,0,75,0.9996,500000,10000000
32544,"WGS 72BE / UTM zone 44S",3,4324,2,0,81,0.9996,500000,10000000
32545,"WGS 72BE / UTM zone 45S",3,4324,2,0,87,0.9996,500000,10000000
32546,"WGS 72BE / UTM zone 46S",3,4324,2,0,93,0.9996,500000,10000000
32547,"WGS 72BE / UTM zone 47S",3,4324,2,0,99,0.9996,500000,10000000
32548,"WGS 72BE / UTM zone 48S",3,4324,2,0,105,0.9996,500000,10000000
32549,"WGS 72BE / UTM zone 49S",3,4324,2,0,111,0.9996,500000,10000000
32550,"WGS 72BE / UTM zone 50S",3,4324,2,0,117,0.9996,500000,10000000
32551,"WGS 72BE / UTM zone 51S",3,4324,2,0,123,0.9996,500000,10000000
32552,"WGS 72BE / UTM zone 52S",3,4324,2,0,129,0.9996,500000,10000000
32553,"WGS 72BE / UTM zone 53S",3,4324,2,0,135,0.9996,500000,10000000
32554,"WGS 72BE / UTM zone 54S",3,4324,2,0,141,0.9996,500000,10000000
32555,"WGS 72BE / UTM zone 55S",3,4324,2,0,147,0.9996,500000,10000000
32556,"WGS 72BE / UTM zone 56S",3,4324,2,0,153,0.9996,500000,10000000
32557,"WGS 72BE / UTM zone 57S",3,4324,2,0,159,0.9996,500000,10000000
32558,"WGS 72BE / UTM zone 58S",3,4324,2,0,165,0.9996,500000,10000000
32559,"WGS 72BE / UTM zone 59S",3,4324,2,0,171,0.9996,500000,10000000
32560,"WGS 72BE / UTM zone 60S",3,4324,2,0,177,0.9996,500000,10000000
32600,"WGS 84 / UTM grid system (northern hemisphere)",3,4326,786,0,-180,6,0.9996,500000,0
32601,"WGS 84 / UTM zone 1N",3,4326,2,0,-177,0.9996,500000,0
32602,"WGS 84 / UTM zone 2N",3,4326,2,0,-171,0.9996,500000,0
32603,"WGS 84 / UTM zone 3N",3,4326,2,0,-165,0.9996,500000,0
32604,"WGS 84 / UTM zone 4N",3,4326,2,0,-159,0.9996,500000,0
32605,"WGS 84 / UTM zone 5N",3,4326,2,0,-153,0.9996,500000,0
32606,"WGS 84 / UTM zone 6N",3,4326,2,0,-147,0.9996,500000,0
32607,"WGS 84 / UTM zone 7N",3,4326,2,0,-141,0.9996,500000,0
32608,"WGS 84 / UTM zone 8N",3,4326,2,0,-135,0.9996,500000,0
32609,"WGS 84 / UTM zone 9N",3,4326,2,0,-129,0.9996,500000,0
32610,"WGS 84 / UTM zone 10N",3,4326,2,0,-123,0.9996,500000,0
32611,"WGS 84 / UTM zone 11N",3,4326,2,0,-117,0.9996,500000,0
32612,"WGS 84 / UTM zone 12N",3,4326,2,0,-111,0.9996,500000,0
32613,"WGS 84 / UTM zone 13N",3,4326,2,0,-105,0.9996,500000,0
32614,"WGS 84 / UTM zone 14N",3,4326,2,0,-99,0.9996,500000,0
32615,"WGS 84 / UTM zone 15N",3,4326,2,0,-93,0.9996,500000,0
32616,"WGS 84 / UTM zone 16N",3,4326,2,0,-87,0.9996,500000,0
32617,"WGS 84 / UTM zone 17N",3,4326,2,0,-81,0.9996,500000,0
32618,"WGS 84 / UTM zone 18N",3,4326,2,0,-75,0.9996,500000,0
32619,"WGS 84 / UTM zone 19N",3,4326,2,0,-69,0.9996,500000,0
32620,"WGS 84 / UTM zone 20N",3,4326,2,0,-63,0.9996,500000,0
32621,"WGS 84 / UTM zone 21N",3,4326,2,0,-57,0.9996,500000,0
32622,"WGS 84 / UTM zone 22N",3,4326,2,0,-51,0.9996,500000,0
32623,"WGS 84 / UTM zone 23N",3,4326,2,0,-45,0.9996,500000,0
32624,"WGS 84 / UTM zone 24N",3,4326,2,0,-39,0.9996,500000,0
32625,"WGS 84 / UTM zone 25N",3,4326,2,0,-33,0.9996,500000,0
32626,"WGS 84 / UTM zone 26N",3,4326,2,0,-27,0.9996,500000,0
32627,"WGS 84 / UTM zone 27N",3,4326,2,0,-21,0.9996,500000,0
32628,"WGS 84 / UTM zone 28N",3,4326,2,0,-15,0.9996,500000,0
32629,"WGS 84 / UTM zone 29N",3,4326,2,0,-9,0.9996,500000,0
32630,"WGS 84 / UTM zone 30N",3,4326,2,0,-3,0.9996,500000,0
32631,"WGS 84 / UTM zone 31N",3,4326,2,0,3,0.9996,500000,0
32632,"WGS 84 / UTM zone 32N",3,4326,2,0,9,0.9996,500000,0
32633,"WGS 84 / UTM zone 33N",3,4326,2,0,15,0.9996,500000,0
32634,"WGS 84 / UTM zone 34N",3,4326,2,0,21,0.9996,500000,0
32635,"WGS 84 / UTM zone 35N",3,4326,2,0,27,0.9996,500000,0
32636,"WGS 84 / UTM zone 36N",3,4326,2,0,33,0.9996,500000,0
32637,"WGS 84 / UTM zone 37N",3,4326,2,0,39,0.9996,500000,0
32638,"WGS 84 / UTM zone 38N",3,4326,2,0,45,0.9996,500000,0
32639,"WGS 84 / UTM zone 39N",3,4326,2,0,51,0.9996,500000,0
32640,"WGS 84 / UTM zone 40N",3,4326,2,0,57,0.9996,500000,0
32641,"WGS 84 / UTM zone 41N",3,4326,2,0,63,0.9996,500000,0
32642,"WGS 84 / UTM zone 42N",3,4326,2,0,69,0.9996,500000,0
32643,"WGS 84 / UTM zone 43N",3,4326,2,0,75,0.9996,500000,0
32644,"WGS 84 / UTM zone 44N",3,4326,2,0,81,0.9996,500000,0
32645,"WGS 84 / UTM zone 45N",3,4326,2,0,87,0.9996,500000,0
32646,"WGS 84 / UTM zone 46N",3,4326,2,0,93,0.9996,500000,0
32647,"WGS 84 / UTM zone 47N",3,4326,2,0,99,0.9996,500000,0
32648,"WGS 84 / UTM zone 48N",3,4326,2,0,105,0.9996,500000,0
32649,"WGS 84 / UTM zone 49N",3,4326,2,0,111,0.9996,500000,0
32650,"WGS 84 / UTM zone 50N",3,4326,2,0,117,0.9996,500000,0
32651,"WGS 84 / UTM zone 51N",3,4326,2,0,123,0.9996,500000,0
32652,"WGS 84 / UTM zone 52N",3,4326,2,0,129,0.9996,500000,0
32653,"WGS 84 / UTM zone 53N",3,4326,2,0,135,0.9996,500000,0
32654,"WGS 84 / UTM zone 54N",3,4326,2,0,141,0.9996,500000,0
32655,"WGS 84 / UTM zone 55N",3,4326,2,0,147,0.9996,500000,0
32656,"WGS 84 / UTM zone 56N",3,4326,2,0,153,0.9996,500000,0
32657,"WGS 84 / UTM zone 57N",3,4326,2,0,159,0.9996,500000,0
32658,"WGS 84 / UTM zone 58N",3,4326,2,0,165,0.9996,500000,0
32659,"WGS 84 / UTM zone 59N",3,4326,2,0,171,0.9996,500000,0
32660,"WGS 84 / UTM zone 60N",3,4326,2,0,177,0.9996,500000,0
32661,"WGS 84 / UPS North (N,E)",787,4326,473,90,0,0.994,2000000,2000000
32664,"WGS 84 / BLM 14N (ftUS)",72,4326,82,0,-99,0.9996,1640416.67,0
32665,"WGS 84 / BLM 15N (ftUS)",72,4326,82,0,-93,0.9996,1640416.67,0
32666,"WGS 84 / BLM 16N (ftUS)",72,4326,82,0,-87,0.9996,1640416.67,0
32667,"WGS 84 / BLM 17N (ftUS)",72,4326,82,0,-81,0.9996,1640416.67,0
32700,"WGS 84 / UTM grid system (southern hemisphere)",3,4326,786,0,-180,6,0.9996,500000,10000000
32701,"WGS 84 / UTM zone 1S",3,4326,2,0,-177,0.9996,500000,10000000
32702,"WGS 84 / UTM zone 2S",3,4326,2,0,-171,0.9996,500000,10000000
32703,"WGS 84 / UTM zone 3S",3,4326,2,0,-165,0.9996,500000,10000000
32704,"WGS 84 / UTM zone 4S",3,4326,2,0,-159,0.9996,500000,10000000
32705,"WGS 84 / UTM zone 5S",3,4326,2,0,-153,0.9996,500000,10000000
32706,"WGS 84 / UTM zone 6S",3,4326,2,0,-147,0.9996,500000,10000000
32707,"WGS 84 / UTM zone 7S",3,4326,2,0,-141,0.9996,500000,10000000
32708,"WGS 84 / UTM zone 8S",3,4326,2,0,-135,0.9996,500000,10000000
32709,"WGS 84 / UTM zone 9S",3,4326,2,0,-129,0.9996,500000,10000000
32710,"WGS 84 / UTM zone 10S",3,4326,2,0,-123,0.9996,500000,10000000
32711,"WGS 84 / UTM zone 11S",3,4326,2,0,-117,0.9996,500000,10000000
32712,"WGS 84 / UTM zone 12S",3,4326,2,0,-111,0.9996,500000,10000000
32713,"WGS 84 / UTM zone 13S",3,4326,2,0,-105,0.9996,500000,10000000
32714,"WGS 84 / UTM zone 14S",3,4326,2,0,-99,0.9996,500000,10000000
32715,"WGS 84 / UTM zone 15S",3,4326,2,0,-93,0.9996,500000,10000000
32716,"WGS 84 / UTM zone 16S",3,4326,2,0,-87,0.9996,500000,10000000
32717,"WGS 84 / UTM zone 17S",3,4326,2,0,-81,0.9996,500000,10000000
32718,"WGS 84 / UTM zone 18S",3,4326,2,0,-75,0.9996,500000,10000000
32719,"WGS 84 / UTM zone 19S",3,4326,2,0,-69,0.9996,500000,10000000
32720,"WGS 84 / UTM zone 20S",3,4326,2,0,-63,0.9996,500000,10000000
32721,"WGS 84 / UTM zone 21S",3,4326,2,0,-57,0.9996,500000,10000000
32722,"WGS 84 / UTM zone 22S",3,4326,2,0,-51,0.9996,500000,10000000
32723,"WGS 84 / UTM zone 23S",3,4326,2,0,-45,0.9996,500000,10000000
32724,"WGS 84 / UTM zone 24S",3,4326,2,0,-39,0.9996,500000,10000000
32725,"WGS 84 / UTM zone 25S",3,4326,2,0,-33,0.9996,500000,10000000
32726,"WGS 84 / UTM zone 26S",3,4326,2,0,-27,0.9996,500000,10000000
32727,"WGS 84 / UTM zone 27S",3,4326,2,0,-21,0.9996,500000,10000000
32728,"WGS 84 / UTM zone 28S",3,4326,2,0,-15,0.9996,500000,10000000
32729,"WGS 84 / UTM zone 29S",3,4326,2,0,-9,0.9996,500000,10000000
32730,"WGS 84 / UTM zone 30S",3,4326,2,0,-3,0.9996,500000,10000000
32731,"WGS 84 / UTM zone 31S",3,4326,2,0,3,0.9996,500000,10000000
32732,"WGS 84 / UTM zone 32S",3,4326,2,0,9,0.9996,500000,10000000
32733,"WGS 84 / UTM zone 33S",3,4326,2,0,15,0.9996,500000,10000000
32734,"WGS 84 / UTM zone 34S",3,4326,2,0,21,0.9996,500000,10000000
32735,"WGS 84 / UTM zone 35S",3,4326,2,0,27,0.9996,500000,10000000
32736,"WGS 84 / UTM zone 36S",3,4326,2,0,33,0.9996,500000,10000000
32737,"WGS 84 / UTM zone 37S",3,4326,2,0,39,0.9996,500000,10000000
32738,"WGS 84 / UTM zone 38S",3,4326,2,0,45,0.9996,500000,10000000
32739,"WGS 84 / UTM zone 39S",3,4326,2,0,51,0.9996,500000,10000000
32740,"WGS 84 / UTM zone 40S",3,4326,2,0,57,0.9996,500000,10000000
32741,"WGS 84 / UTM zone 41S",3,4326,2,0,63,0.9996,500000,10000000
32742,"WGS 84 / UTM zone 42S",3,4326,2,0,69,0.9996,500000,10000000
32743,"WGS 84 / UTM zone 43S",3,4326,2,0,75,0.9996,500000,10000000
32744,"WGS 84 / UTM zone 44S",3,4326,2,0,81,0.9996,500000,10000000
32745,"WGS 84 / UTM zone 45S",3,4326,2,0,87,0.9996,500000,10000000
32746,"WGS 84 / UTM zone 46S",3,4326,2,0,93,0.9996,500000,10000000
32747,"WGS 84 / UTM zone 47S",3,4326,2,0,99,0.9996,500000,10000000
32748,"WGS 84 / UTM zone 48S",3,4326,2,0,105,0.9996,500000,10000000
32749,"WGS 84 / UTM zone 49S",3,4326,2,0,111,0.9996,500000,10000000
32750,"WGS 84 / UTM zone 50S",3,4326,2,0,117,0.9996,500000,10000000
32751,"WGS 84 / UTM zone 51S",3,4326,2,0,123,0.9996,500000,10000000
32752,"WGS 84 / UTM zone 52S",3,4326,2,0,129,0.9996,500000,10000000
32753,"WGS 84 / UTM zone 53S",3,4326,2,0,135,0.9996,500000,10000000
32754,"WGS 84 / UTM zone 54S",3,4326,2,0,141,0.9996,500000,10000000
32755,"WGS 84 / UTM zone 55S",3,4326,2,0,147,0.9996,500000,10000000
32756,"WGS 84 / UTM zone 56S",3,4326,2,0,153,0.9996,500000,10000000
32757,"WGS 84 / UTM zone 57S",3,4326,2,0,159,0.9996,500000,10000000
32758,"WGS 84 / UTM zone 58S",3,4326,2,0,165,0.9996,500000,10000000
32759,"WGS 84 / UTM zone 59S",3,4326,2,0,171,0.9996,500000,10000000
32760,"WGS 84 / UTM zone 60S",3,4326,2,0,177,0.9996,500000,10000000
32761,"WGS 84 / UPS South (N,E)",788,4326,473,-90,0,0.994,2000000,2000000
32766,"WGS 84 / TM 36 SE",3,4326,2,0,36,0.9996,500000,10000000`;
