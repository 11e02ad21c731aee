/**
 */
package org.marey.model.impl;

import java.util.List;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.marey.base.Clock;

import org.marey.base.text.TrackNumbers;

import org.marey.model.*;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class MareyFactoryImpl extends EFactoryImpl implements MareyFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static MareyFactory init() {
		try {
			MareyFactory theMareyFactory = (MareyFactory)EPackage.Registry.INSTANCE.getEFactory(MareyPackage.eNS_URI);
			if (theMareyFactory != null) {
				return theMareyFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new MareyFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public MareyFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case MareyPackage.PLAN: return createPlan();
			case MareyPackage.PUBLICATION: return createPublication();
			case MareyPackage.LINE: return createLine();
			case MareyPackage.STATION: return createStation();
			case MareyPackage.STOPPING_PATTERN: return createStoppingPattern();
			case MareyPackage.PATTERN_CALL: return createPatternCall();
			case MareyPackage.TRAIN: return createTrain();
			case MareyPackage.TRAIN_CALL: return createTrainCall();
			case MareyPackage.SERIES: return createSeries();
			case MareyPackage.SERIES_EXCEPTION: return createSeriesException();
			case MareyPackage.TIMETABLE: return createTimetable();
			case MareyPackage.TRAIN_RUN: return createTrainRun();
			case MareyPackage.STATION_TIME: return createStationTime();
			case MareyPackage.TRAIN_LINK: return createTrainLink();
			case MareyPackage.LINK_END: return createLinkEnd();
			case MareyPackage.CROSSING: return createCrossing();
			case MareyPackage.TRAIN_NAME: return createTrainName();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case MareyPackage.DISPATCH:
				return createDispatchFromString(eDataType, initialValue);
			case MareyPackage.ORIGIN:
				return createOriginFromString(eDataType, initialValue);
			case MareyPackage.SECTION_KIND:
				return createSectionKindFromString(eDataType, initialValue);
			case MareyPackage.JUNCTION:
				return createJunctionFromString(eDataType, initialValue);
			case MareyPackage.LINK_KIND:
				return createLinkKindFromString(eDataType, initialValue);
			case MareyPackage.CROSSING_MOVE:
				return createCrossingMoveFromString(eDataType, initialValue);
			case MareyPackage.BOARDING:
				return createBoardingFromString(eDataType, initialValue);
			case MareyPackage.CLOCK_TIME:
				return createClockTimeFromString(eDataType, initialValue);
			case MareyPackage.TRACK_LIST:
				return createTrackListFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case MareyPackage.DISPATCH:
				return convertDispatchToString(eDataType, instanceValue);
			case MareyPackage.ORIGIN:
				return convertOriginToString(eDataType, instanceValue);
			case MareyPackage.SECTION_KIND:
				return convertSectionKindToString(eDataType, instanceValue);
			case MareyPackage.JUNCTION:
				return convertJunctionToString(eDataType, instanceValue);
			case MareyPackage.LINK_KIND:
				return convertLinkKindToString(eDataType, instanceValue);
			case MareyPackage.CROSSING_MOVE:
				return convertCrossingMoveToString(eDataType, instanceValue);
			case MareyPackage.BOARDING:
				return convertBoardingToString(eDataType, instanceValue);
			case MareyPackage.CLOCK_TIME:
				return convertClockTimeToString(eDataType, instanceValue);
			case MareyPackage.TRACK_LIST:
				return convertTrackListToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Plan createPlan() {
		PlanImpl plan = new PlanImpl();
		return plan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Publication createPublication() {
		PublicationImpl publication = new PublicationImpl();
		return publication;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Line createLine() {
		LineImpl line = new LineImpl();
		return line;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Station createStation() {
		StationImpl station = new StationImpl();
		return station;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StoppingPattern createStoppingPattern() {
		StoppingPatternImpl stoppingPattern = new StoppingPatternImpl();
		return stoppingPattern;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PatternCall createPatternCall() {
		PatternCallImpl patternCall = new PatternCallImpl();
		return patternCall;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Train createTrain() {
		TrainImpl train = new TrainImpl();
		return train;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TrainCall createTrainCall() {
		TrainCallImpl trainCall = new TrainCallImpl();
		return trainCall;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Series createSeries() {
		SeriesImpl series = new SeriesImpl();
		return series;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SeriesException createSeriesException() {
		SeriesExceptionImpl seriesException = new SeriesExceptionImpl();
		return seriesException;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Timetable createTimetable() {
		TimetableImpl timetable = new TimetableImpl();
		return timetable;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TrainRun createTrainRun() {
		TrainRunImpl trainRun = new TrainRunImpl();
		return trainRun;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StationTime createStationTime() {
		StationTimeImpl stationTime = new StationTimeImpl();
		return stationTime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TrainLink createTrainLink() {
		TrainLinkImpl trainLink = new TrainLinkImpl();
		return trainLink;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LinkEnd createLinkEnd() {
		LinkEndImpl linkEnd = new LinkEndImpl();
		return linkEnd;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Crossing createCrossing() {
		CrossingImpl crossing = new CrossingImpl();
		return crossing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TrainName createTrainName() {
		TrainNameImpl trainName = new TrainNameImpl();
		return trainName;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Dispatch createDispatchFromString(EDataType eDataType, String initialValue) {
		Dispatch result = Dispatch.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDispatchToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Origin createOriginFromString(EDataType eDataType, String initialValue) {
		Origin result = Origin.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertOriginToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SectionKind createSectionKindFromString(EDataType eDataType, String initialValue) {
		SectionKind result = SectionKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSectionKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Junction createJunctionFromString(EDataType eDataType, String initialValue) {
		Junction result = Junction.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertJunctionToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LinkKind createLinkKindFromString(EDataType eDataType, String initialValue) {
		LinkKind result = LinkKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertLinkKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CrossingMove createCrossingMoveFromString(EDataType eDataType, String initialValue) {
		CrossingMove result = CrossingMove.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertCrossingMoveToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Boarding createBoardingFromString(EDataType eDataType, String initialValue) {
		Boarding result = Boarding.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertBoardingToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Integer createClockTime(final String it) {
		return it == null ? null : Clock.parse(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Integer createClockTimeFromString(EDataType eDataType, String initialValue) {
		return createClockTime(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertClockTime(final Integer it) {
		return it == null ? null : Clock.format(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertClockTimeToString(EDataType eDataType, Object instanceValue) {
		return convertClockTime((Integer)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public List<Integer> createTrackList(final String it) {
		return it == null ? null : TrackNumbers.parse(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public List<Integer> createTrackListFromString(EDataType eDataType, String initialValue) {
		return createTrackList(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertTrackList(final List<Integer> it) {
		return it == null ? null : TrackNumbers.format(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	public String convertTrackListToString(EDataType eDataType, Object instanceValue) {
		return convertTrackList((List<Integer>)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public MareyPackage getMareyPackage() {
		return (MareyPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static MareyPackage getPackage() {
		return MareyPackage.eINSTANCE;
	}

} //MareyFactoryImpl
