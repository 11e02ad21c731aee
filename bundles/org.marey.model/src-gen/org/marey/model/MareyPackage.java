/**
 */
package org.marey.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.marey.model.MareyFactory
 * @model kind="package"
 * @generated
 */
public interface MareyPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:marey:plan";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "marey";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	MareyPackage eINSTANCE = org.marey.model.impl.MareyPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.marey.model.impl.PlanImpl <em>Plan</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.PlanImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getPlan()
	 * @generated
	 */
	int PLAN = 0;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__FORMAT_VERSION = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__NAME = 1;

	/**
	 * The feature id for the '<em><b>Dispatch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__DISPATCH = 2;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__NOTES = 3;

	/**
	 * The feature id for the '<em><b>Publication</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__PUBLICATION = 4;

	/**
	 * The feature id for the '<em><b>Lines</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__LINES = 5;

	/**
	 * The feature id for the '<em><b>Timetables</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__TIMETABLES = 6;

	/**
	 * The feature id for the '<em><b>Links</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__LINKS = 7;

	/**
	 * The number of structural features of the '<em>Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN_FEATURE_COUNT = 8;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.PublicationImpl <em>Publication</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.PublicationImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getPublication()
	 * @generated
	 */
	int PUBLICATION = 1;

	/**
	 * The feature id for the '<em><b>Agency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUBLICATION__AGENCY = 0;

	/**
	 * The feature id for the '<em><b>Agency Url</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUBLICATION__AGENCY_URL = 1;

	/**
	 * The feature id for the '<em><b>Time Zone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUBLICATION__TIME_ZONE = 2;

	/**
	 * The feature id for the '<em><b>First Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUBLICATION__FIRST_DATE = 3;

	/**
	 * The feature id for the '<em><b>Last Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUBLICATION__LAST_DATE = 4;

	/**
	 * The number of structural features of the '<em>Publication</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUBLICATION_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.LineImpl <em>Line</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.LineImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getLine()
	 * @generated
	 */
	int LINE = 2;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Stations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE__STATIONS = 1;

	/**
	 * The feature id for the '<em><b>Patterns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE__PATTERNS = 2;

	/**
	 * The feature id for the '<em><b>Trains</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE__TRAINS = 3;

	/**
	 * The feature id for the '<em><b>Series</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE__SERIES = 4;

	/**
	 * The number of structural features of the '<em>Line</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.StationImpl <em>Station</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.StationImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getStation()
	 * @generated
	 */
	int STATION = 3;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__NAME = 0;

	/**
	 * The feature id for the '<em><b>Km</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__KM = 1;

	/**
	 * The feature id for the '<em><b>Tracks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__TRACKS = 2;

	/**
	 * The feature id for the '<em><b>Headway</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__HEADWAY = 3;

	/**
	 * The feature id for the '<em><b>Latitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__LATITUDE = 4;

	/**
	 * The feature id for the '<em><b>Longitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__LONGITUDE = 5;

	/**
	 * The feature id for the '<em><b>Shared Tracks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__SHARED_TRACKS = 6;

	/**
	 * The feature id for the '<em><b>Clearance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__CLEARANCE = 7;

	/**
	 * The feature id for the '<em><b>Section</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__SECTION = 8;

	/**
	 * The feature id for the '<em><b>Block</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__BLOCK = 9;

	/**
	 * The feature id for the '<em><b>Junction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__JUNCTION = 10;

	/**
	 * The feature id for the '<em><b>Crossings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__CROSSINGS = 11;

	/**
	 * The number of structural features of the '<em>Station</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION_FEATURE_COUNT = 12;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.StoppingPatternImpl <em>Stopping Pattern</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.StoppingPatternImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getStoppingPattern()
	 * @generated
	 */
	int STOPPING_PATTERN = 4;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STOPPING_PATTERN__NAME = 0;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STOPPING_PATTERN__TYPE = 1;

	/**
	 * The feature id for the '<em><b>Colour</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STOPPING_PATTERN__COLOUR = 2;

	/**
	 * The feature id for the '<em><b>Calls</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STOPPING_PATTERN__CALLS = 3;

	/**
	 * The number of structural features of the '<em>Stopping Pattern</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STOPPING_PATTERN_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.PatternCallImpl <em>Pattern Call</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.PatternCallImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getPatternCall()
	 * @generated
	 */
	int PATTERN_CALL = 5;

	/**
	 * The feature id for the '<em><b>Station</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN_CALL__STATION = 0;

	/**
	 * The feature id for the '<em><b>Min Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN_CALL__MIN_RUN = 1;

	/**
	 * The feature id for the '<em><b>Max Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN_CALL__MAX_RUN = 2;

	/**
	 * The feature id for the '<em><b>Min Dwell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN_CALL__MIN_DWELL = 3;

	/**
	 * The feature id for the '<em><b>Max Dwell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN_CALL__MAX_DWELL = 4;

	/**
	 * The feature id for the '<em><b>Use Tracks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN_CALL__USE_TRACKS = 5;

	/**
	 * The feature id for the '<em><b>Stop Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN_CALL__STOP_WEIGHT = 6;

	/**
	 * The feature id for the '<em><b>Stop Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN_CALL__STOP_LOSS = 7;

	/**
	 * The feature id for the '<em><b>Pickup</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN_CALL__PICKUP = 8;

	/**
	 * The feature id for the '<em><b>Drop Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN_CALL__DROP_OFF = 9;

	/**
	 * The number of structural features of the '<em>Pattern Call</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN_CALL_FEATURE_COUNT = 10;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.ServiceImpl <em>Service</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.ServiceImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getService()
	 * @generated
	 */
	int SERVICE = 6;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVICE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Pattern</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVICE__PATTERN = 1;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVICE__WEIGHT = 2;

	/**
	 * The number of structural features of the '<em>Service</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVICE_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.TrainImpl <em>Train</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.TrainImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getTrain()
	 * @generated
	 */
	int TRAIN = 7;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN__NAME = SERVICE__NAME;

	/**
	 * The feature id for the '<em><b>Pattern</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN__PATTERN = SERVICE__PATTERN;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN__WEIGHT = SERVICE__WEIGHT;

	/**
	 * The feature id for the '<em><b>Calls</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN__CALLS = SERVICE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Train</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_FEATURE_COUNT = SERVICE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.TrainCallImpl <em>Train Call</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.TrainCallImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getTrainCall()
	 * @generated
	 */
	int TRAIN_CALL = 8;

	/**
	 * The feature id for the '<em><b>Station</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL__STATION = 0;

	/**
	 * The feature id for the '<em><b>Earliest Departure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL__EARLIEST_DEPARTURE = 1;

	/**
	 * The feature id for the '<em><b>Latest Departure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL__LATEST_DEPARTURE = 2;

	/**
	 * The feature id for the '<em><b>Pinned Departure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL__PINNED_DEPARTURE = 3;

	/**
	 * The feature id for the '<em><b>Min Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL__MIN_RUN = 4;

	/**
	 * The feature id for the '<em><b>Max Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL__MAX_RUN = 5;

	/**
	 * The feature id for the '<em><b>Min Dwell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL__MIN_DWELL = 6;

	/**
	 * The feature id for the '<em><b>Max Dwell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL__MAX_DWELL = 7;

	/**
	 * The feature id for the '<em><b>Visit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL__VISIT = 8;

	/**
	 * The feature id for the '<em><b>Use Tracks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL__USE_TRACKS = 9;

	/**
	 * The feature id for the '<em><b>Stop Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL__STOP_WEIGHT = 10;

	/**
	 * The feature id for the '<em><b>Stop Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL__STOP_LOSS = 11;

	/**
	 * The number of structural features of the '<em>Train Call</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_CALL_FEATURE_COUNT = 12;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.SeriesImpl <em>Series</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.SeriesImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getSeries()
	 * @generated
	 */
	int SERIES = 9;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__NAME = SERVICE__NAME;

	/**
	 * The feature id for the '<em><b>Pattern</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__PATTERN = SERVICE__PATTERN;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__WEIGHT = SERVICE__WEIGHT;

	/**
	 * The feature id for the '<em><b>First</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__FIRST = SERVICE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Last</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__LAST = SERVICE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Interval</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__INTERVAL = SERVICE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Exceptions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__EXCEPTIONS = SERVICE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Strict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__STRICT = SERVICE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__TOLERANCE = SERVICE_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Train Names</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES__TRAIN_NAMES = SERVICE_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Series</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES_FEATURE_COUNT = SERVICE_FEATURE_COUNT + 7;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.SeriesExceptionImpl <em>Series Exception</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.SeriesExceptionImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getSeriesException()
	 * @generated
	 */
	int SERIES_EXCEPTION = 10;

	/**
	 * The feature id for the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES_EXCEPTION__NUMBER = 0;

	/**
	 * The feature id for the '<em><b>Cancelled</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES_EXCEPTION__CANCELLED = 1;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES_EXCEPTION__WEIGHT = 2;

	/**
	 * The feature id for the '<em><b>Calls</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES_EXCEPTION__CALLS = 3;

	/**
	 * The number of structural features of the '<em>Series Exception</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES_EXCEPTION_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.TimetableImpl <em>Timetable</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.TimetableImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getTimetable()
	 * @generated
	 */
	int TIMETABLE = 11;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMETABLE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Origin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMETABLE__ORIGIN = 1;

	/**
	 * The feature id for the '<em><b>Engine</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMETABLE__ENGINE = 2;

	/**
	 * The feature id for the '<em><b>Rules</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMETABLE__RULES = 3;

	/**
	 * The feature id for the '<em><b>Status</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMETABLE__STATUS = 4;

	/**
	 * The feature id for the '<em><b>Bound</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMETABLE__BOUND = 5;

	/**
	 * The feature id for the '<em><b>Plan Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMETABLE__PLAN_FINGERPRINT = 6;

	/**
	 * The feature id for the '<em><b>Runs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMETABLE__RUNS = 7;

	/**
	 * The feature id for the '<em><b>Made For</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMETABLE__MADE_FOR = 8;

	/**
	 * The number of structural features of the '<em>Timetable</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIMETABLE_FEATURE_COUNT = 9;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.TrainRunImpl <em>Train Run</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.TrainRunImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getTrainRun()
	 * @generated
	 */
	int TRAIN_RUN = 12;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_RUN__LINE = 0;

	/**
	 * The feature id for the '<em><b>Train</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_RUN__TRAIN = 1;

	/**
	 * The feature id for the '<em><b>Times</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_RUN__TIMES = 2;

	/**
	 * The number of structural features of the '<em>Train Run</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_RUN_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.StationTimeImpl <em>Station Time</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.StationTimeImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getStationTime()
	 * @generated
	 */
	int STATION_TIME = 13;

	/**
	 * The feature id for the '<em><b>Station</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION_TIME__STATION = 0;

	/**
	 * The feature id for the '<em><b>Arrival</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION_TIME__ARRIVAL = 1;

	/**
	 * The feature id for the '<em><b>Departure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION_TIME__DEPARTURE = 2;

	/**
	 * The feature id for the '<em><b>Track</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION_TIME__TRACK = 3;

	/**
	 * The number of structural features of the '<em>Station Time</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION_TIME_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.TrainLinkImpl <em>Train Link</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.TrainLinkImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getTrainLink()
	 * @generated
	 */
	int TRAIN_LINK = 17;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_LINK__KIND = 0;

	/**
	 * The feature id for the '<em><b>Min</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_LINK__MIN = 1;

	/**
	 * The feature id for the '<em><b>Max</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_LINK__MAX = 2;

	/**
	 * The feature id for the '<em><b>Repeated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_LINK__REPEATED = 3;

	/**
	 * The feature id for the '<em><b>From</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_LINK__FROM = 4;

	/**
	 * The feature id for the '<em><b>To</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_LINK__TO = 5;

	/**
	 * The number of structural features of the '<em>Train Link</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_LINK_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.LinkEndImpl <em>Link End</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.LinkEndImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getLinkEnd()
	 * @generated
	 */
	int LINK_END = 18;

	/**
	 * The feature id for the '<em><b>Service</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK_END__SERVICE = 0;

	/**
	 * The feature id for the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK_END__NUMBER = 1;

	/**
	 * The feature id for the '<em><b>Station</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK_END__STATION = 2;

	/**
	 * The number of structural features of the '<em>Link End</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK_END_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.CrossingImpl <em>Crossing</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.CrossingImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getCrossing()
	 * @generated
	 */
	int CROSSING = 19;

	/**
	 * The feature id for the '<em><b>Move</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSSING__MOVE = 0;

	/**
	 * The feature id for the '<em><b>Neighbour</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSSING__NEIGHBOUR = 1;

	/**
	 * The feature id for the '<em><b>Other Move</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSSING__OTHER_MOVE = 2;

	/**
	 * The feature id for the '<em><b>Other Neighbour</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSSING__OTHER_NEIGHBOUR = 3;

	/**
	 * The feature id for the '<em><b>Gap</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSSING__GAP = 4;

	/**
	 * The number of structural features of the '<em>Crossing</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CROSSING_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.marey.model.impl.TrainNameImpl <em>Train Name</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.impl.TrainNameImpl
	 * @see org.marey.model.impl.MareyPackageImpl#getTrainName()
	 * @generated
	 */
	int TRAIN_NAME = 20;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_NAME__NAME = 0;

	/**
	 * The number of structural features of the '<em>Train Name</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRAIN_NAME_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.marey.model.Dispatch <em>Dispatch</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.Dispatch
	 * @see org.marey.model.impl.MareyPackageImpl#getDispatch()
	 * @generated
	 */
	int DISPATCH = 14;

	/**
	 * The meta object id for the '{@link org.marey.model.Origin <em>Origin</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.Origin
	 * @see org.marey.model.impl.MareyPackageImpl#getOrigin()
	 * @generated
	 */
	int ORIGIN = 15;

	/**
	 * The meta object id for the '{@link org.marey.model.SectionKind <em>Section Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.SectionKind
	 * @see org.marey.model.impl.MareyPackageImpl#getSectionKind()
	 * @generated
	 */
	int SECTION_KIND = 21;

	/**
	 * The meta object id for the '{@link org.marey.model.Junction <em>Junction</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.Junction
	 * @see org.marey.model.impl.MareyPackageImpl#getJunction()
	 * @generated
	 */
	int JUNCTION = 22;

	/**
	 * The meta object id for the '{@link org.marey.model.LinkKind <em>Link Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.LinkKind
	 * @see org.marey.model.impl.MareyPackageImpl#getLinkKind()
	 * @generated
	 */
	int LINK_KIND = 23;

	/**
	 * The meta object id for the '{@link org.marey.model.CrossingMove <em>Crossing Move</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.CrossingMove
	 * @see org.marey.model.impl.MareyPackageImpl#getCrossingMove()
	 * @generated
	 */
	int CROSSING_MOVE = 24;

	/**
	 * The meta object id for the '{@link org.marey.model.Boarding <em>Boarding</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.marey.model.Boarding
	 * @see org.marey.model.impl.MareyPackageImpl#getBoarding()
	 * @generated
	 */
	int BOARDING = 25;

	/**
	 * The meta object id for the '<em>Clock Time</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.lang.Integer
	 * @see org.marey.model.impl.MareyPackageImpl#getClockTime()
	 * @generated
	 */
	int CLOCK_TIME = 16;

	/**
	 * The meta object id for the '<em>Track List</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.util.List
	 * @see org.marey.model.impl.MareyPackageImpl#getTrackList()
	 * @generated
	 */
	int TRACK_LIST = 26;


	/**
	 * Returns the meta object for class '{@link org.marey.model.Plan <em>Plan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Plan</em>'.
	 * @see org.marey.model.Plan
	 * @generated
	 */
	EClass getPlan();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Plan#getFormatVersion <em>Format Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Format Version</em>'.
	 * @see org.marey.model.Plan#getFormatVersion()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_FormatVersion();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Plan#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.marey.model.Plan#getName()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Plan#getDispatch <em>Dispatch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dispatch</em>'.
	 * @see org.marey.model.Plan#getDispatch()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Dispatch();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Plan#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.marey.model.Plan#getNotes()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Notes();

	/**
	 * Returns the meta object for the containment reference '{@link org.marey.model.Plan#getPublication <em>Publication</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Publication</em>'.
	 * @see org.marey.model.Plan#getPublication()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Publication();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.Plan#getLines <em>Lines</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Lines</em>'.
	 * @see org.marey.model.Plan#getLines()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Lines();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.Plan#getTimetables <em>Timetables</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Timetables</em>'.
	 * @see org.marey.model.Plan#getTimetables()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Timetables();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.Plan#getLinks <em>Links</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Links</em>'.
	 * @see org.marey.model.Plan#getLinks()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Links();

	/**
	 * Returns the meta object for class '{@link org.marey.model.Publication <em>Publication</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Publication</em>'.
	 * @see org.marey.model.Publication
	 * @generated
	 */
	EClass getPublication();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Publication#getAgency <em>Agency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Agency</em>'.
	 * @see org.marey.model.Publication#getAgency()
	 * @see #getPublication()
	 * @generated
	 */
	EAttribute getPublication_Agency();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Publication#getAgencyUrl <em>Agency Url</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Agency Url</em>'.
	 * @see org.marey.model.Publication#getAgencyUrl()
	 * @see #getPublication()
	 * @generated
	 */
	EAttribute getPublication_AgencyUrl();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Publication#getTimeZone <em>Time Zone</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time Zone</em>'.
	 * @see org.marey.model.Publication#getTimeZone()
	 * @see #getPublication()
	 * @generated
	 */
	EAttribute getPublication_TimeZone();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Publication#getFirstDate <em>First Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>First Date</em>'.
	 * @see org.marey.model.Publication#getFirstDate()
	 * @see #getPublication()
	 * @generated
	 */
	EAttribute getPublication_FirstDate();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Publication#getLastDate <em>Last Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Last Date</em>'.
	 * @see org.marey.model.Publication#getLastDate()
	 * @see #getPublication()
	 * @generated
	 */
	EAttribute getPublication_LastDate();

	/**
	 * Returns the meta object for class '{@link org.marey.model.Line <em>Line</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Line</em>'.
	 * @see org.marey.model.Line
	 * @generated
	 */
	EClass getLine();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Line#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.marey.model.Line#getName()
	 * @see #getLine()
	 * @generated
	 */
	EAttribute getLine_Name();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.Line#getStations <em>Stations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Stations</em>'.
	 * @see org.marey.model.Line#getStations()
	 * @see #getLine()
	 * @generated
	 */
	EReference getLine_Stations();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.Line#getPatterns <em>Patterns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Patterns</em>'.
	 * @see org.marey.model.Line#getPatterns()
	 * @see #getLine()
	 * @generated
	 */
	EReference getLine_Patterns();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.Line#getTrains <em>Trains</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Trains</em>'.
	 * @see org.marey.model.Line#getTrains()
	 * @see #getLine()
	 * @generated
	 */
	EReference getLine_Trains();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.Line#getSeries <em>Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Series</em>'.
	 * @see org.marey.model.Line#getSeries()
	 * @see #getLine()
	 * @generated
	 */
	EReference getLine_Series();

	/**
	 * Returns the meta object for class '{@link org.marey.model.Station <em>Station</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Station</em>'.
	 * @see org.marey.model.Station
	 * @generated
	 */
	EClass getStation();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Station#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.marey.model.Station#getName()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Station#getKm <em>Km</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Km</em>'.
	 * @see org.marey.model.Station#getKm()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Km();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Station#getTracks <em>Tracks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tracks</em>'.
	 * @see org.marey.model.Station#getTracks()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Tracks();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Station#getHeadway <em>Headway</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Headway</em>'.
	 * @see org.marey.model.Station#getHeadway()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Headway();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Station#getLatitude <em>Latitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Latitude</em>'.
	 * @see org.marey.model.Station#getLatitude()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Latitude();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Station#getLongitude <em>Longitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Longitude</em>'.
	 * @see org.marey.model.Station#getLongitude()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Longitude();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Station#getSharedTracks <em>Shared Tracks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shared Tracks</em>'.
	 * @see org.marey.model.Station#getSharedTracks()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_SharedTracks();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Station#getClearance <em>Clearance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Clearance</em>'.
	 * @see org.marey.model.Station#getClearance()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Clearance();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Station#getSection <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Section</em>'.
	 * @see org.marey.model.Station#getSection()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Section();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Station#isBlock <em>Block</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Block</em>'.
	 * @see org.marey.model.Station#isBlock()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Block();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Station#getJunction <em>Junction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Junction</em>'.
	 * @see org.marey.model.Station#getJunction()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Junction();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.Station#getCrossings <em>Crossings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Crossings</em>'.
	 * @see org.marey.model.Station#getCrossings()
	 * @see #getStation()
	 * @generated
	 */
	EReference getStation_Crossings();

	/**
	 * Returns the meta object for class '{@link org.marey.model.StoppingPattern <em>Stopping Pattern</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Stopping Pattern</em>'.
	 * @see org.marey.model.StoppingPattern
	 * @generated
	 */
	EClass getStoppingPattern();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.StoppingPattern#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.marey.model.StoppingPattern#getName()
	 * @see #getStoppingPattern()
	 * @generated
	 */
	EAttribute getStoppingPattern_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.StoppingPattern#getType <em>Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Type</em>'.
	 * @see org.marey.model.StoppingPattern#getType()
	 * @see #getStoppingPattern()
	 * @generated
	 */
	EAttribute getStoppingPattern_Type();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.StoppingPattern#getColour <em>Colour</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Colour</em>'.
	 * @see org.marey.model.StoppingPattern#getColour()
	 * @see #getStoppingPattern()
	 * @generated
	 */
	EAttribute getStoppingPattern_Colour();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.StoppingPattern#getCalls <em>Calls</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Calls</em>'.
	 * @see org.marey.model.StoppingPattern#getCalls()
	 * @see #getStoppingPattern()
	 * @generated
	 */
	EReference getStoppingPattern_Calls();

	/**
	 * Returns the meta object for class '{@link org.marey.model.PatternCall <em>Pattern Call</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pattern Call</em>'.
	 * @see org.marey.model.PatternCall
	 * @generated
	 */
	EClass getPatternCall();

	/**
	 * Returns the meta object for the reference '{@link org.marey.model.PatternCall#getStation <em>Station</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Station</em>'.
	 * @see org.marey.model.PatternCall#getStation()
	 * @see #getPatternCall()
	 * @generated
	 */
	EReference getPatternCall_Station();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.PatternCall#getMinRun <em>Min Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Min Run</em>'.
	 * @see org.marey.model.PatternCall#getMinRun()
	 * @see #getPatternCall()
	 * @generated
	 */
	EAttribute getPatternCall_MinRun();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.PatternCall#getMaxRun <em>Max Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max Run</em>'.
	 * @see org.marey.model.PatternCall#getMaxRun()
	 * @see #getPatternCall()
	 * @generated
	 */
	EAttribute getPatternCall_MaxRun();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.PatternCall#getMinDwell <em>Min Dwell</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Min Dwell</em>'.
	 * @see org.marey.model.PatternCall#getMinDwell()
	 * @see #getPatternCall()
	 * @generated
	 */
	EAttribute getPatternCall_MinDwell();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.PatternCall#getMaxDwell <em>Max Dwell</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max Dwell</em>'.
	 * @see org.marey.model.PatternCall#getMaxDwell()
	 * @see #getPatternCall()
	 * @generated
	 */
	EAttribute getPatternCall_MaxDwell();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.PatternCall#getUseTracks <em>Use Tracks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Use Tracks</em>'.
	 * @see org.marey.model.PatternCall#getUseTracks()
	 * @see #getPatternCall()
	 * @generated
	 */
	EAttribute getPatternCall_UseTracks();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.PatternCall#getStopWeight <em>Stop Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stop Weight</em>'.
	 * @see org.marey.model.PatternCall#getStopWeight()
	 * @see #getPatternCall()
	 * @generated
	 */
	EAttribute getPatternCall_StopWeight();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.PatternCall#getStopLoss <em>Stop Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stop Loss</em>'.
	 * @see org.marey.model.PatternCall#getStopLoss()
	 * @see #getPatternCall()
	 * @generated
	 */
	EAttribute getPatternCall_StopLoss();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.PatternCall#getPickup <em>Pickup</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pickup</em>'.
	 * @see org.marey.model.PatternCall#getPickup()
	 * @see #getPatternCall()
	 * @generated
	 */
	EAttribute getPatternCall_Pickup();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.PatternCall#getDropOff <em>Drop Off</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Drop Off</em>'.
	 * @see org.marey.model.PatternCall#getDropOff()
	 * @see #getPatternCall()
	 * @generated
	 */
	EAttribute getPatternCall_DropOff();

	/**
	 * Returns the meta object for class '{@link org.marey.model.Service <em>Service</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Service</em>'.
	 * @see org.marey.model.Service
	 * @generated
	 */
	EClass getService();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Service#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.marey.model.Service#getName()
	 * @see #getService()
	 * @generated
	 */
	EAttribute getService_Name();

	/**
	 * Returns the meta object for the reference '{@link org.marey.model.Service#getPattern <em>Pattern</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Pattern</em>'.
	 * @see org.marey.model.Service#getPattern()
	 * @see #getService()
	 * @generated
	 */
	EReference getService_Pattern();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Service#getWeight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weight</em>'.
	 * @see org.marey.model.Service#getWeight()
	 * @see #getService()
	 * @generated
	 */
	EAttribute getService_Weight();

	/**
	 * Returns the meta object for class '{@link org.marey.model.Train <em>Train</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Train</em>'.
	 * @see org.marey.model.Train
	 * @generated
	 */
	EClass getTrain();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.Train#getCalls <em>Calls</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Calls</em>'.
	 * @see org.marey.model.Train#getCalls()
	 * @see #getTrain()
	 * @generated
	 */
	EReference getTrain_Calls();

	/**
	 * Returns the meta object for class '{@link org.marey.model.TrainCall <em>Train Call</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Train Call</em>'.
	 * @see org.marey.model.TrainCall
	 * @generated
	 */
	EClass getTrainCall();

	/**
	 * Returns the meta object for the reference '{@link org.marey.model.TrainCall#getStation <em>Station</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Station</em>'.
	 * @see org.marey.model.TrainCall#getStation()
	 * @see #getTrainCall()
	 * @generated
	 */
	EReference getTrainCall_Station();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainCall#getEarliestDeparture <em>Earliest Departure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Earliest Departure</em>'.
	 * @see org.marey.model.TrainCall#getEarliestDeparture()
	 * @see #getTrainCall()
	 * @generated
	 */
	EAttribute getTrainCall_EarliestDeparture();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainCall#getLatestDeparture <em>Latest Departure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Latest Departure</em>'.
	 * @see org.marey.model.TrainCall#getLatestDeparture()
	 * @see #getTrainCall()
	 * @generated
	 */
	EAttribute getTrainCall_LatestDeparture();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainCall#getPinnedDeparture <em>Pinned Departure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pinned Departure</em>'.
	 * @see org.marey.model.TrainCall#getPinnedDeparture()
	 * @see #getTrainCall()
	 * @generated
	 */
	EAttribute getTrainCall_PinnedDeparture();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainCall#getMinRun <em>Min Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Min Run</em>'.
	 * @see org.marey.model.TrainCall#getMinRun()
	 * @see #getTrainCall()
	 * @generated
	 */
	EAttribute getTrainCall_MinRun();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainCall#getMaxRun <em>Max Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max Run</em>'.
	 * @see org.marey.model.TrainCall#getMaxRun()
	 * @see #getTrainCall()
	 * @generated
	 */
	EAttribute getTrainCall_MaxRun();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainCall#getMinDwell <em>Min Dwell</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Min Dwell</em>'.
	 * @see org.marey.model.TrainCall#getMinDwell()
	 * @see #getTrainCall()
	 * @generated
	 */
	EAttribute getTrainCall_MinDwell();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainCall#getMaxDwell <em>Max Dwell</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max Dwell</em>'.
	 * @see org.marey.model.TrainCall#getMaxDwell()
	 * @see #getTrainCall()
	 * @generated
	 */
	EAttribute getTrainCall_MaxDwell();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainCall#getVisit <em>Visit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Visit</em>'.
	 * @see org.marey.model.TrainCall#getVisit()
	 * @see #getTrainCall()
	 * @generated
	 */
	EAttribute getTrainCall_Visit();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainCall#getUseTracks <em>Use Tracks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Use Tracks</em>'.
	 * @see org.marey.model.TrainCall#getUseTracks()
	 * @see #getTrainCall()
	 * @generated
	 */
	EAttribute getTrainCall_UseTracks();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainCall#getStopWeight <em>Stop Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stop Weight</em>'.
	 * @see org.marey.model.TrainCall#getStopWeight()
	 * @see #getTrainCall()
	 * @generated
	 */
	EAttribute getTrainCall_StopWeight();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainCall#getStopLoss <em>Stop Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stop Loss</em>'.
	 * @see org.marey.model.TrainCall#getStopLoss()
	 * @see #getTrainCall()
	 * @generated
	 */
	EAttribute getTrainCall_StopLoss();

	/**
	 * Returns the meta object for class '{@link org.marey.model.Series <em>Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Series</em>'.
	 * @see org.marey.model.Series
	 * @generated
	 */
	EClass getSeries();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Series#getFirst <em>First</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>First</em>'.
	 * @see org.marey.model.Series#getFirst()
	 * @see #getSeries()
	 * @generated
	 */
	EAttribute getSeries_First();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Series#getLast <em>Last</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Last</em>'.
	 * @see org.marey.model.Series#getLast()
	 * @see #getSeries()
	 * @generated
	 */
	EAttribute getSeries_Last();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Series#getInterval <em>Interval</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Interval</em>'.
	 * @see org.marey.model.Series#getInterval()
	 * @see #getSeries()
	 * @generated
	 */
	EAttribute getSeries_Interval();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.Series#getExceptions <em>Exceptions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Exceptions</em>'.
	 * @see org.marey.model.Series#getExceptions()
	 * @see #getSeries()
	 * @generated
	 */
	EReference getSeries_Exceptions();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Series#isStrict <em>Strict</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Strict</em>'.
	 * @see org.marey.model.Series#isStrict()
	 * @see #getSeries()
	 * @generated
	 */
	EAttribute getSeries_Strict();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Series#getTolerance <em>Tolerance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tolerance</em>'.
	 * @see org.marey.model.Series#getTolerance()
	 * @see #getSeries()
	 * @generated
	 */
	EAttribute getSeries_Tolerance();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.Series#getTrainNames <em>Train Names</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Train Names</em>'.
	 * @see org.marey.model.Series#getTrainNames()
	 * @see #getSeries()
	 * @generated
	 */
	EReference getSeries_TrainNames();

	/**
	 * Returns the meta object for class '{@link org.marey.model.SeriesException <em>Series Exception</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Series Exception</em>'.
	 * @see org.marey.model.SeriesException
	 * @generated
	 */
	EClass getSeriesException();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.SeriesException#getNumber <em>Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Number</em>'.
	 * @see org.marey.model.SeriesException#getNumber()
	 * @see #getSeriesException()
	 * @generated
	 */
	EAttribute getSeriesException_Number();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.SeriesException#isCancelled <em>Cancelled</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cancelled</em>'.
	 * @see org.marey.model.SeriesException#isCancelled()
	 * @see #getSeriesException()
	 * @generated
	 */
	EAttribute getSeriesException_Cancelled();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.SeriesException#getWeight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weight</em>'.
	 * @see org.marey.model.SeriesException#getWeight()
	 * @see #getSeriesException()
	 * @generated
	 */
	EAttribute getSeriesException_Weight();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.SeriesException#getCalls <em>Calls</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Calls</em>'.
	 * @see org.marey.model.SeriesException#getCalls()
	 * @see #getSeriesException()
	 * @generated
	 */
	EReference getSeriesException_Calls();

	/**
	 * Returns the meta object for class '{@link org.marey.model.Timetable <em>Timetable</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Timetable</em>'.
	 * @see org.marey.model.Timetable
	 * @generated
	 */
	EClass getTimetable();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Timetable#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.marey.model.Timetable#getName()
	 * @see #getTimetable()
	 * @generated
	 */
	EAttribute getTimetable_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Timetable#getOrigin <em>Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Origin</em>'.
	 * @see org.marey.model.Timetable#getOrigin()
	 * @see #getTimetable()
	 * @generated
	 */
	EAttribute getTimetable_Origin();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Timetable#getEngine <em>Engine</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Engine</em>'.
	 * @see org.marey.model.Timetable#getEngine()
	 * @see #getTimetable()
	 * @generated
	 */
	EAttribute getTimetable_Engine();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Timetable#getRules <em>Rules</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rules</em>'.
	 * @see org.marey.model.Timetable#getRules()
	 * @see #getTimetable()
	 * @generated
	 */
	EAttribute getTimetable_Rules();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Timetable#getStatus <em>Status</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Status</em>'.
	 * @see org.marey.model.Timetable#getStatus()
	 * @see #getTimetable()
	 * @generated
	 */
	EAttribute getTimetable_Status();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Timetable#getBound <em>Bound</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bound</em>'.
	 * @see org.marey.model.Timetable#getBound()
	 * @see #getTimetable()
	 * @generated
	 */
	EAttribute getTimetable_Bound();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Timetable#getPlanFingerprint <em>Plan Fingerprint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Plan Fingerprint</em>'.
	 * @see org.marey.model.Timetable#getPlanFingerprint()
	 * @see #getTimetable()
	 * @generated
	 */
	EAttribute getTimetable_PlanFingerprint();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.Timetable#getRuns <em>Runs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Runs</em>'.
	 * @see org.marey.model.Timetable#getRuns()
	 * @see #getTimetable()
	 * @generated
	 */
	EReference getTimetable_Runs();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Timetable#getMadeFor <em>Made For</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Made For</em>'.
	 * @see org.marey.model.Timetable#getMadeFor()
	 * @see #getTimetable()
	 * @generated
	 */
	EAttribute getTimetable_MadeFor();

	/**
	 * Returns the meta object for class '{@link org.marey.model.TrainRun <em>Train Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Train Run</em>'.
	 * @see org.marey.model.TrainRun
	 * @generated
	 */
	EClass getTrainRun();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainRun#getLine <em>Line</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Line</em>'.
	 * @see org.marey.model.TrainRun#getLine()
	 * @see #getTrainRun()
	 * @generated
	 */
	EAttribute getTrainRun_Line();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainRun#getTrain <em>Train</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Train</em>'.
	 * @see org.marey.model.TrainRun#getTrain()
	 * @see #getTrainRun()
	 * @generated
	 */
	EAttribute getTrainRun_Train();

	/**
	 * Returns the meta object for the containment reference list '{@link org.marey.model.TrainRun#getTimes <em>Times</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Times</em>'.
	 * @see org.marey.model.TrainRun#getTimes()
	 * @see #getTrainRun()
	 * @generated
	 */
	EReference getTrainRun_Times();

	/**
	 * Returns the meta object for class '{@link org.marey.model.StationTime <em>Station Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Station Time</em>'.
	 * @see org.marey.model.StationTime
	 * @generated
	 */
	EClass getStationTime();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.StationTime#getStation <em>Station</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Station</em>'.
	 * @see org.marey.model.StationTime#getStation()
	 * @see #getStationTime()
	 * @generated
	 */
	EAttribute getStationTime_Station();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.StationTime#getArrival <em>Arrival</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Arrival</em>'.
	 * @see org.marey.model.StationTime#getArrival()
	 * @see #getStationTime()
	 * @generated
	 */
	EAttribute getStationTime_Arrival();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.StationTime#getDeparture <em>Departure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Departure</em>'.
	 * @see org.marey.model.StationTime#getDeparture()
	 * @see #getStationTime()
	 * @generated
	 */
	EAttribute getStationTime_Departure();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.StationTime#getTrack <em>Track</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Track</em>'.
	 * @see org.marey.model.StationTime#getTrack()
	 * @see #getStationTime()
	 * @generated
	 */
	EAttribute getStationTime_Track();

	/**
	 * Returns the meta object for class '{@link org.marey.model.TrainLink <em>Train Link</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Train Link</em>'.
	 * @see org.marey.model.TrainLink
	 * @generated
	 */
	EClass getTrainLink();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainLink#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.marey.model.TrainLink#getKind()
	 * @see #getTrainLink()
	 * @generated
	 */
	EAttribute getTrainLink_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainLink#getMin <em>Min</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Min</em>'.
	 * @see org.marey.model.TrainLink#getMin()
	 * @see #getTrainLink()
	 * @generated
	 */
	EAttribute getTrainLink_Min();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainLink#getMax <em>Max</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max</em>'.
	 * @see org.marey.model.TrainLink#getMax()
	 * @see #getTrainLink()
	 * @generated
	 */
	EAttribute getTrainLink_Max();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainLink#isRepeated <em>Repeated</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repeated</em>'.
	 * @see org.marey.model.TrainLink#isRepeated()
	 * @see #getTrainLink()
	 * @generated
	 */
	EAttribute getTrainLink_Repeated();

	/**
	 * Returns the meta object for the containment reference '{@link org.marey.model.TrainLink#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>From</em>'.
	 * @see org.marey.model.TrainLink#getFrom()
	 * @see #getTrainLink()
	 * @generated
	 */
	EReference getTrainLink_From();

	/**
	 * Returns the meta object for the containment reference '{@link org.marey.model.TrainLink#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>To</em>'.
	 * @see org.marey.model.TrainLink#getTo()
	 * @see #getTrainLink()
	 * @generated
	 */
	EReference getTrainLink_To();

	/**
	 * Returns the meta object for class '{@link org.marey.model.LinkEnd <em>Link End</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Link End</em>'.
	 * @see org.marey.model.LinkEnd
	 * @generated
	 */
	EClass getLinkEnd();

	/**
	 * Returns the meta object for the reference '{@link org.marey.model.LinkEnd#getService <em>Service</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Service</em>'.
	 * @see org.marey.model.LinkEnd#getService()
	 * @see #getLinkEnd()
	 * @generated
	 */
	EReference getLinkEnd_Service();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.LinkEnd#getNumber <em>Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Number</em>'.
	 * @see org.marey.model.LinkEnd#getNumber()
	 * @see #getLinkEnd()
	 * @generated
	 */
	EAttribute getLinkEnd_Number();

	/**
	 * Returns the meta object for the reference '{@link org.marey.model.LinkEnd#getStation <em>Station</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Station</em>'.
	 * @see org.marey.model.LinkEnd#getStation()
	 * @see #getLinkEnd()
	 * @generated
	 */
	EReference getLinkEnd_Station();

	/**
	 * Returns the meta object for class '{@link org.marey.model.Crossing <em>Crossing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Crossing</em>'.
	 * @see org.marey.model.Crossing
	 * @generated
	 */
	EClass getCrossing();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Crossing#getMove <em>Move</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Move</em>'.
	 * @see org.marey.model.Crossing#getMove()
	 * @see #getCrossing()
	 * @generated
	 */
	EAttribute getCrossing_Move();

	/**
	 * Returns the meta object for the reference '{@link org.marey.model.Crossing#getNeighbour <em>Neighbour</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Neighbour</em>'.
	 * @see org.marey.model.Crossing#getNeighbour()
	 * @see #getCrossing()
	 * @generated
	 */
	EReference getCrossing_Neighbour();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Crossing#getOtherMove <em>Other Move</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Other Move</em>'.
	 * @see org.marey.model.Crossing#getOtherMove()
	 * @see #getCrossing()
	 * @generated
	 */
	EAttribute getCrossing_OtherMove();

	/**
	 * Returns the meta object for the reference '{@link org.marey.model.Crossing#getOtherNeighbour <em>Other Neighbour</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Other Neighbour</em>'.
	 * @see org.marey.model.Crossing#getOtherNeighbour()
	 * @see #getCrossing()
	 * @generated
	 */
	EReference getCrossing_OtherNeighbour();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.Crossing#getGap <em>Gap</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Gap</em>'.
	 * @see org.marey.model.Crossing#getGap()
	 * @see #getCrossing()
	 * @generated
	 */
	EAttribute getCrossing_Gap();

	/**
	 * Returns the meta object for class '{@link org.marey.model.TrainName <em>Train Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Train Name</em>'.
	 * @see org.marey.model.TrainName
	 * @generated
	 */
	EClass getTrainName();

	/**
	 * Returns the meta object for the attribute '{@link org.marey.model.TrainName#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.marey.model.TrainName#getName()
	 * @see #getTrainName()
	 * @generated
	 */
	EAttribute getTrainName_Name();

	/**
	 * Returns the meta object for enum '{@link org.marey.model.Dispatch <em>Dispatch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Dispatch</em>'.
	 * @see org.marey.model.Dispatch
	 * @generated
	 */
	EEnum getDispatch();

	/**
	 * Returns the meta object for enum '{@link org.marey.model.Origin <em>Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Origin</em>'.
	 * @see org.marey.model.Origin
	 * @generated
	 */
	EEnum getOrigin();

	/**
	 * Returns the meta object for enum '{@link org.marey.model.SectionKind <em>Section Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Section Kind</em>'.
	 * @see org.marey.model.SectionKind
	 * @generated
	 */
	EEnum getSectionKind();

	/**
	 * Returns the meta object for enum '{@link org.marey.model.Junction <em>Junction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Junction</em>'.
	 * @see org.marey.model.Junction
	 * @generated
	 */
	EEnum getJunction();

	/**
	 * Returns the meta object for enum '{@link org.marey.model.LinkKind <em>Link Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Link Kind</em>'.
	 * @see org.marey.model.LinkKind
	 * @generated
	 */
	EEnum getLinkKind();

	/**
	 * Returns the meta object for enum '{@link org.marey.model.CrossingMove <em>Crossing Move</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Crossing Move</em>'.
	 * @see org.marey.model.CrossingMove
	 * @generated
	 */
	EEnum getCrossingMove();

	/**
	 * Returns the meta object for enum '{@link org.marey.model.Boarding <em>Boarding</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Boarding</em>'.
	 * @see org.marey.model.Boarding
	 * @generated
	 */
	EEnum getBoarding();

	/**
	 * Returns the meta object for data type '{@link java.lang.Integer <em>Clock Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * Seconds from midnight of the service day, stored as HH:MM:SS.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Clock Time</em>'.
	 * @see java.lang.Integer
	 * @model instanceClass="java.lang.Integer"
	 * @generated
	 */
	EDataType getClockTime();

	/**
	 * Returns the meta object for data type '{@link java.util.List <em>Track List</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * An unchanging list of track numbers, stored with spaces between them. The empty list is stored as any.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Track List</em>'.
	 * @see java.util.List
	 * @model instanceClass="java.util.List&lt;java.lang.Integer&gt;"
	 * @generated
	 */
	EDataType getTrackList();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	MareyFactory getMareyFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.marey.model.impl.PlanImpl <em>Plan</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.PlanImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getPlan()
		 * @generated
		 */
		EClass PLAN = eINSTANCE.getPlan();

		/**
		 * The meta object literal for the '<em><b>Format Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__FORMAT_VERSION = eINSTANCE.getPlan_FormatVersion();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__NAME = eINSTANCE.getPlan_Name();

		/**
		 * The meta object literal for the '<em><b>Dispatch</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__DISPATCH = eINSTANCE.getPlan_Dispatch();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__NOTES = eINSTANCE.getPlan_Notes();

		/**
		 * The meta object literal for the '<em><b>Publication</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__PUBLICATION = eINSTANCE.getPlan_Publication();

		/**
		 * The meta object literal for the '<em><b>Lines</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__LINES = eINSTANCE.getPlan_Lines();

		/**
		 * The meta object literal for the '<em><b>Timetables</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__TIMETABLES = eINSTANCE.getPlan_Timetables();

		/**
		 * The meta object literal for the '<em><b>Links</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__LINKS = eINSTANCE.getPlan_Links();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.PublicationImpl <em>Publication</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.PublicationImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getPublication()
		 * @generated
		 */
		EClass PUBLICATION = eINSTANCE.getPublication();

		/**
		 * The meta object literal for the '<em><b>Agency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUBLICATION__AGENCY = eINSTANCE.getPublication_Agency();

		/**
		 * The meta object literal for the '<em><b>Agency Url</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUBLICATION__AGENCY_URL = eINSTANCE.getPublication_AgencyUrl();

		/**
		 * The meta object literal for the '<em><b>Time Zone</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUBLICATION__TIME_ZONE = eINSTANCE.getPublication_TimeZone();

		/**
		 * The meta object literal for the '<em><b>First Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUBLICATION__FIRST_DATE = eINSTANCE.getPublication_FirstDate();

		/**
		 * The meta object literal for the '<em><b>Last Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUBLICATION__LAST_DATE = eINSTANCE.getPublication_LastDate();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.LineImpl <em>Line</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.LineImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getLine()
		 * @generated
		 */
		EClass LINE = eINSTANCE.getLine();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE__NAME = eINSTANCE.getLine_Name();

		/**
		 * The meta object literal for the '<em><b>Stations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINE__STATIONS = eINSTANCE.getLine_Stations();

		/**
		 * The meta object literal for the '<em><b>Patterns</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINE__PATTERNS = eINSTANCE.getLine_Patterns();

		/**
		 * The meta object literal for the '<em><b>Trains</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINE__TRAINS = eINSTANCE.getLine_Trains();

		/**
		 * The meta object literal for the '<em><b>Series</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINE__SERIES = eINSTANCE.getLine_Series();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.StationImpl <em>Station</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.StationImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getStation()
		 * @generated
		 */
		EClass STATION = eINSTANCE.getStation();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__NAME = eINSTANCE.getStation_Name();

		/**
		 * The meta object literal for the '<em><b>Km</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__KM = eINSTANCE.getStation_Km();

		/**
		 * The meta object literal for the '<em><b>Tracks</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__TRACKS = eINSTANCE.getStation_Tracks();

		/**
		 * The meta object literal for the '<em><b>Headway</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__HEADWAY = eINSTANCE.getStation_Headway();

		/**
		 * The meta object literal for the '<em><b>Latitude</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__LATITUDE = eINSTANCE.getStation_Latitude();

		/**
		 * The meta object literal for the '<em><b>Longitude</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__LONGITUDE = eINSTANCE.getStation_Longitude();

		/**
		 * The meta object literal for the '<em><b>Shared Tracks</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__SHARED_TRACKS = eINSTANCE.getStation_SharedTracks();

		/**
		 * The meta object literal for the '<em><b>Clearance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__CLEARANCE = eINSTANCE.getStation_Clearance();

		/**
		 * The meta object literal for the '<em><b>Section</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__SECTION = eINSTANCE.getStation_Section();

		/**
		 * The meta object literal for the '<em><b>Block</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__BLOCK = eINSTANCE.getStation_Block();

		/**
		 * The meta object literal for the '<em><b>Junction</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__JUNCTION = eINSTANCE.getStation_Junction();

		/**
		 * The meta object literal for the '<em><b>Crossings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STATION__CROSSINGS = eINSTANCE.getStation_Crossings();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.StoppingPatternImpl <em>Stopping Pattern</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.StoppingPatternImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getStoppingPattern()
		 * @generated
		 */
		EClass STOPPING_PATTERN = eINSTANCE.getStoppingPattern();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STOPPING_PATTERN__NAME = eINSTANCE.getStoppingPattern_Name();

		/**
		 * The meta object literal for the '<em><b>Type</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STOPPING_PATTERN__TYPE = eINSTANCE.getStoppingPattern_Type();

		/**
		 * The meta object literal for the '<em><b>Colour</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STOPPING_PATTERN__COLOUR = eINSTANCE.getStoppingPattern_Colour();

		/**
		 * The meta object literal for the '<em><b>Calls</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STOPPING_PATTERN__CALLS = eINSTANCE.getStoppingPattern_Calls();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.PatternCallImpl <em>Pattern Call</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.PatternCallImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getPatternCall()
		 * @generated
		 */
		EClass PATTERN_CALL = eINSTANCE.getPatternCall();

		/**
		 * The meta object literal for the '<em><b>Station</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PATTERN_CALL__STATION = eINSTANCE.getPatternCall_Station();

		/**
		 * The meta object literal for the '<em><b>Min Run</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PATTERN_CALL__MIN_RUN = eINSTANCE.getPatternCall_MinRun();

		/**
		 * The meta object literal for the '<em><b>Max Run</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PATTERN_CALL__MAX_RUN = eINSTANCE.getPatternCall_MaxRun();

		/**
		 * The meta object literal for the '<em><b>Min Dwell</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PATTERN_CALL__MIN_DWELL = eINSTANCE.getPatternCall_MinDwell();

		/**
		 * The meta object literal for the '<em><b>Max Dwell</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PATTERN_CALL__MAX_DWELL = eINSTANCE.getPatternCall_MaxDwell();

		/**
		 * The meta object literal for the '<em><b>Use Tracks</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PATTERN_CALL__USE_TRACKS = eINSTANCE.getPatternCall_UseTracks();

		/**
		 * The meta object literal for the '<em><b>Stop Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PATTERN_CALL__STOP_WEIGHT = eINSTANCE.getPatternCall_StopWeight();

		/**
		 * The meta object literal for the '<em><b>Stop Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PATTERN_CALL__STOP_LOSS = eINSTANCE.getPatternCall_StopLoss();

		/**
		 * The meta object literal for the '<em><b>Pickup</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PATTERN_CALL__PICKUP = eINSTANCE.getPatternCall_Pickup();

		/**
		 * The meta object literal for the '<em><b>Drop Off</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PATTERN_CALL__DROP_OFF = eINSTANCE.getPatternCall_DropOff();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.ServiceImpl <em>Service</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.ServiceImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getService()
		 * @generated
		 */
		EClass SERVICE = eINSTANCE.getService();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVICE__NAME = eINSTANCE.getService_Name();

		/**
		 * The meta object literal for the '<em><b>Pattern</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SERVICE__PATTERN = eINSTANCE.getService_Pattern();

		/**
		 * The meta object literal for the '<em><b>Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVICE__WEIGHT = eINSTANCE.getService_Weight();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.TrainImpl <em>Train</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.TrainImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getTrain()
		 * @generated
		 */
		EClass TRAIN = eINSTANCE.getTrain();

		/**
		 * The meta object literal for the '<em><b>Calls</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRAIN__CALLS = eINSTANCE.getTrain_Calls();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.TrainCallImpl <em>Train Call</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.TrainCallImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getTrainCall()
		 * @generated
		 */
		EClass TRAIN_CALL = eINSTANCE.getTrainCall();

		/**
		 * The meta object literal for the '<em><b>Station</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRAIN_CALL__STATION = eINSTANCE.getTrainCall_Station();

		/**
		 * The meta object literal for the '<em><b>Earliest Departure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_CALL__EARLIEST_DEPARTURE = eINSTANCE.getTrainCall_EarliestDeparture();

		/**
		 * The meta object literal for the '<em><b>Latest Departure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_CALL__LATEST_DEPARTURE = eINSTANCE.getTrainCall_LatestDeparture();

		/**
		 * The meta object literal for the '<em><b>Pinned Departure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_CALL__PINNED_DEPARTURE = eINSTANCE.getTrainCall_PinnedDeparture();

		/**
		 * The meta object literal for the '<em><b>Min Run</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_CALL__MIN_RUN = eINSTANCE.getTrainCall_MinRun();

		/**
		 * The meta object literal for the '<em><b>Max Run</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_CALL__MAX_RUN = eINSTANCE.getTrainCall_MaxRun();

		/**
		 * The meta object literal for the '<em><b>Min Dwell</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_CALL__MIN_DWELL = eINSTANCE.getTrainCall_MinDwell();

		/**
		 * The meta object literal for the '<em><b>Max Dwell</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_CALL__MAX_DWELL = eINSTANCE.getTrainCall_MaxDwell();

		/**
		 * The meta object literal for the '<em><b>Visit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_CALL__VISIT = eINSTANCE.getTrainCall_Visit();

		/**
		 * The meta object literal for the '<em><b>Use Tracks</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_CALL__USE_TRACKS = eINSTANCE.getTrainCall_UseTracks();

		/**
		 * The meta object literal for the '<em><b>Stop Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_CALL__STOP_WEIGHT = eINSTANCE.getTrainCall_StopWeight();

		/**
		 * The meta object literal for the '<em><b>Stop Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_CALL__STOP_LOSS = eINSTANCE.getTrainCall_StopLoss();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.SeriesImpl <em>Series</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.SeriesImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getSeries()
		 * @generated
		 */
		EClass SERIES = eINSTANCE.getSeries();

		/**
		 * The meta object literal for the '<em><b>First</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES__FIRST = eINSTANCE.getSeries_First();

		/**
		 * The meta object literal for the '<em><b>Last</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES__LAST = eINSTANCE.getSeries_Last();

		/**
		 * The meta object literal for the '<em><b>Interval</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES__INTERVAL = eINSTANCE.getSeries_Interval();

		/**
		 * The meta object literal for the '<em><b>Exceptions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SERIES__EXCEPTIONS = eINSTANCE.getSeries_Exceptions();

		/**
		 * The meta object literal for the '<em><b>Strict</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES__STRICT = eINSTANCE.getSeries_Strict();

		/**
		 * The meta object literal for the '<em><b>Tolerance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES__TOLERANCE = eINSTANCE.getSeries_Tolerance();

		/**
		 * The meta object literal for the '<em><b>Train Names</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SERIES__TRAIN_NAMES = eINSTANCE.getSeries_TrainNames();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.SeriesExceptionImpl <em>Series Exception</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.SeriesExceptionImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getSeriesException()
		 * @generated
		 */
		EClass SERIES_EXCEPTION = eINSTANCE.getSeriesException();

		/**
		 * The meta object literal for the '<em><b>Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES_EXCEPTION__NUMBER = eINSTANCE.getSeriesException_Number();

		/**
		 * The meta object literal for the '<em><b>Cancelled</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES_EXCEPTION__CANCELLED = eINSTANCE.getSeriesException_Cancelled();

		/**
		 * The meta object literal for the '<em><b>Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERIES_EXCEPTION__WEIGHT = eINSTANCE.getSeriesException_Weight();

		/**
		 * The meta object literal for the '<em><b>Calls</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SERIES_EXCEPTION__CALLS = eINSTANCE.getSeriesException_Calls();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.TimetableImpl <em>Timetable</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.TimetableImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getTimetable()
		 * @generated
		 */
		EClass TIMETABLE = eINSTANCE.getTimetable();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIMETABLE__NAME = eINSTANCE.getTimetable_Name();

		/**
		 * The meta object literal for the '<em><b>Origin</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIMETABLE__ORIGIN = eINSTANCE.getTimetable_Origin();

		/**
		 * The meta object literal for the '<em><b>Engine</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIMETABLE__ENGINE = eINSTANCE.getTimetable_Engine();

		/**
		 * The meta object literal for the '<em><b>Rules</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIMETABLE__RULES = eINSTANCE.getTimetable_Rules();

		/**
		 * The meta object literal for the '<em><b>Status</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIMETABLE__STATUS = eINSTANCE.getTimetable_Status();

		/**
		 * The meta object literal for the '<em><b>Bound</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIMETABLE__BOUND = eINSTANCE.getTimetable_Bound();

		/**
		 * The meta object literal for the '<em><b>Plan Fingerprint</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIMETABLE__PLAN_FINGERPRINT = eINSTANCE.getTimetable_PlanFingerprint();

		/**
		 * The meta object literal for the '<em><b>Runs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TIMETABLE__RUNS = eINSTANCE.getTimetable_Runs();

		/**
		 * The meta object literal for the '<em><b>Made For</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIMETABLE__MADE_FOR = eINSTANCE.getTimetable_MadeFor();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.TrainRunImpl <em>Train Run</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.TrainRunImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getTrainRun()
		 * @generated
		 */
		EClass TRAIN_RUN = eINSTANCE.getTrainRun();

		/**
		 * The meta object literal for the '<em><b>Line</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_RUN__LINE = eINSTANCE.getTrainRun_Line();

		/**
		 * The meta object literal for the '<em><b>Train</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_RUN__TRAIN = eINSTANCE.getTrainRun_Train();

		/**
		 * The meta object literal for the '<em><b>Times</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRAIN_RUN__TIMES = eINSTANCE.getTrainRun_Times();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.StationTimeImpl <em>Station Time</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.StationTimeImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getStationTime()
		 * @generated
		 */
		EClass STATION_TIME = eINSTANCE.getStationTime();

		/**
		 * The meta object literal for the '<em><b>Station</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION_TIME__STATION = eINSTANCE.getStationTime_Station();

		/**
		 * The meta object literal for the '<em><b>Arrival</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION_TIME__ARRIVAL = eINSTANCE.getStationTime_Arrival();

		/**
		 * The meta object literal for the '<em><b>Departure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION_TIME__DEPARTURE = eINSTANCE.getStationTime_Departure();

		/**
		 * The meta object literal for the '<em><b>Track</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION_TIME__TRACK = eINSTANCE.getStationTime_Track();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.TrainLinkImpl <em>Train Link</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.TrainLinkImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getTrainLink()
		 * @generated
		 */
		EClass TRAIN_LINK = eINSTANCE.getTrainLink();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_LINK__KIND = eINSTANCE.getTrainLink_Kind();

		/**
		 * The meta object literal for the '<em><b>Min</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_LINK__MIN = eINSTANCE.getTrainLink_Min();

		/**
		 * The meta object literal for the '<em><b>Max</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_LINK__MAX = eINSTANCE.getTrainLink_Max();

		/**
		 * The meta object literal for the '<em><b>Repeated</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_LINK__REPEATED = eINSTANCE.getTrainLink_Repeated();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRAIN_LINK__FROM = eINSTANCE.getTrainLink_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TRAIN_LINK__TO = eINSTANCE.getTrainLink_To();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.LinkEndImpl <em>Link End</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.LinkEndImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getLinkEnd()
		 * @generated
		 */
		EClass LINK_END = eINSTANCE.getLinkEnd();

		/**
		 * The meta object literal for the '<em><b>Service</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINK_END__SERVICE = eINSTANCE.getLinkEnd_Service();

		/**
		 * The meta object literal for the '<em><b>Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK_END__NUMBER = eINSTANCE.getLinkEnd_Number();

		/**
		 * The meta object literal for the '<em><b>Station</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINK_END__STATION = eINSTANCE.getLinkEnd_Station();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.CrossingImpl <em>Crossing</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.CrossingImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getCrossing()
		 * @generated
		 */
		EClass CROSSING = eINSTANCE.getCrossing();

		/**
		 * The meta object literal for the '<em><b>Move</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSSING__MOVE = eINSTANCE.getCrossing_Move();

		/**
		 * The meta object literal for the '<em><b>Neighbour</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CROSSING__NEIGHBOUR = eINSTANCE.getCrossing_Neighbour();

		/**
		 * The meta object literal for the '<em><b>Other Move</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSSING__OTHER_MOVE = eINSTANCE.getCrossing_OtherMove();

		/**
		 * The meta object literal for the '<em><b>Other Neighbour</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CROSSING__OTHER_NEIGHBOUR = eINSTANCE.getCrossing_OtherNeighbour();

		/**
		 * The meta object literal for the '<em><b>Gap</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CROSSING__GAP = eINSTANCE.getCrossing_Gap();

		/**
		 * The meta object literal for the '{@link org.marey.model.impl.TrainNameImpl <em>Train Name</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.impl.TrainNameImpl
		 * @see org.marey.model.impl.MareyPackageImpl#getTrainName()
		 * @generated
		 */
		EClass TRAIN_NAME = eINSTANCE.getTrainName();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRAIN_NAME__NAME = eINSTANCE.getTrainName_Name();

		/**
		 * The meta object literal for the '{@link org.marey.model.Dispatch <em>Dispatch</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.Dispatch
		 * @see org.marey.model.impl.MareyPackageImpl#getDispatch()
		 * @generated
		 */
		EEnum DISPATCH = eINSTANCE.getDispatch();

		/**
		 * The meta object literal for the '{@link org.marey.model.Origin <em>Origin</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.Origin
		 * @see org.marey.model.impl.MareyPackageImpl#getOrigin()
		 * @generated
		 */
		EEnum ORIGIN = eINSTANCE.getOrigin();

		/**
		 * The meta object literal for the '{@link org.marey.model.SectionKind <em>Section Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.SectionKind
		 * @see org.marey.model.impl.MareyPackageImpl#getSectionKind()
		 * @generated
		 */
		EEnum SECTION_KIND = eINSTANCE.getSectionKind();

		/**
		 * The meta object literal for the '{@link org.marey.model.Junction <em>Junction</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.Junction
		 * @see org.marey.model.impl.MareyPackageImpl#getJunction()
		 * @generated
		 */
		EEnum JUNCTION = eINSTANCE.getJunction();

		/**
		 * The meta object literal for the '{@link org.marey.model.LinkKind <em>Link Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.LinkKind
		 * @see org.marey.model.impl.MareyPackageImpl#getLinkKind()
		 * @generated
		 */
		EEnum LINK_KIND = eINSTANCE.getLinkKind();

		/**
		 * The meta object literal for the '{@link org.marey.model.CrossingMove <em>Crossing Move</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.CrossingMove
		 * @see org.marey.model.impl.MareyPackageImpl#getCrossingMove()
		 * @generated
		 */
		EEnum CROSSING_MOVE = eINSTANCE.getCrossingMove();

		/**
		 * The meta object literal for the '{@link org.marey.model.Boarding <em>Boarding</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.marey.model.Boarding
		 * @see org.marey.model.impl.MareyPackageImpl#getBoarding()
		 * @generated
		 */
		EEnum BOARDING = eINSTANCE.getBoarding();

		/**
		 * The meta object literal for the '<em>Clock Time</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.lang.Integer
		 * @see org.marey.model.impl.MareyPackageImpl#getClockTime()
		 * @generated
		 */
		EDataType CLOCK_TIME = eINSTANCE.getClockTime();

		/**
		 * The meta object literal for the '<em>Track List</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.util.List
		 * @see org.marey.model.impl.MareyPackageImpl#getTrackList()
		 * @generated
		 */
		EDataType TRACK_LIST = eINSTANCE.getTrackList();

	}

} //MareyPackage
