/**
 */
package org.marey.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.marey.model.MareyPackage;
import org.marey.model.StationTime;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Station Time</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.impl.StationTimeImpl#getStation <em>Station</em>}</li>
 *   <li>{@link org.marey.model.impl.StationTimeImpl#getArrival <em>Arrival</em>}</li>
 *   <li>{@link org.marey.model.impl.StationTimeImpl#getDeparture <em>Departure</em>}</li>
 *   <li>{@link org.marey.model.impl.StationTimeImpl#getTrack <em>Track</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StationTimeImpl extends MinimalEObjectImpl.Container implements StationTime {
	/**
	 * The default value of the '{@link #getStation() <em>Station</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStation()
	 * @generated
	 * @ordered
	 */
	protected static final String STATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStation() <em>Station</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStation()
	 * @generated
	 * @ordered
	 */
	protected String station = STATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getArrival() <em>Arrival</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getArrival()
	 * @generated
	 * @ordered
	 */
	protected static final Integer ARRIVAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getArrival() <em>Arrival</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getArrival()
	 * @generated
	 * @ordered
	 */
	protected Integer arrival = ARRIVAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getDeparture() <em>Departure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeparture()
	 * @generated
	 * @ordered
	 */
	protected static final Integer DEPARTURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDeparture() <em>Departure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeparture()
	 * @generated
	 * @ordered
	 */
	protected Integer departure = DEPARTURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getTrack() <em>Track</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTrack()
	 * @generated
	 * @ordered
	 */
	protected static final int TRACK_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getTrack() <em>Track</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTrack()
	 * @generated
	 * @ordered
	 */
	protected int track = TRACK_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StationTimeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MareyPackage.Literals.STATION_TIME;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStation() {
		return station;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStation(String newStation) {
		String oldStation = station;
		station = newStation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION_TIME__STATION, oldStation, station));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getArrival() {
		return arrival;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setArrival(Integer newArrival) {
		Integer oldArrival = arrival;
		arrival = newArrival;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION_TIME__ARRIVAL, oldArrival, arrival));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getDeparture() {
		return departure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDeparture(Integer newDeparture) {
		Integer oldDeparture = departure;
		departure = newDeparture;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION_TIME__DEPARTURE, oldDeparture, departure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getTrack() {
		return track;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTrack(int newTrack) {
		int oldTrack = track;
		track = newTrack;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.STATION_TIME__TRACK, oldTrack, track));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MareyPackage.STATION_TIME__STATION:
				return getStation();
			case MareyPackage.STATION_TIME__ARRIVAL:
				return getArrival();
			case MareyPackage.STATION_TIME__DEPARTURE:
				return getDeparture();
			case MareyPackage.STATION_TIME__TRACK:
				return getTrack();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case MareyPackage.STATION_TIME__STATION:
				setStation((String)newValue);
				return;
			case MareyPackage.STATION_TIME__ARRIVAL:
				setArrival((Integer)newValue);
				return;
			case MareyPackage.STATION_TIME__DEPARTURE:
				setDeparture((Integer)newValue);
				return;
			case MareyPackage.STATION_TIME__TRACK:
				setTrack((Integer)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case MareyPackage.STATION_TIME__STATION:
				setStation(STATION_EDEFAULT);
				return;
			case MareyPackage.STATION_TIME__ARRIVAL:
				setArrival(ARRIVAL_EDEFAULT);
				return;
			case MareyPackage.STATION_TIME__DEPARTURE:
				setDeparture(DEPARTURE_EDEFAULT);
				return;
			case MareyPackage.STATION_TIME__TRACK:
				setTrack(TRACK_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case MareyPackage.STATION_TIME__STATION:
				return STATION_EDEFAULT == null ? station != null : !STATION_EDEFAULT.equals(station);
			case MareyPackage.STATION_TIME__ARRIVAL:
				return ARRIVAL_EDEFAULT == null ? arrival != null : !ARRIVAL_EDEFAULT.equals(arrival);
			case MareyPackage.STATION_TIME__DEPARTURE:
				return DEPARTURE_EDEFAULT == null ? departure != null : !DEPARTURE_EDEFAULT.equals(departure);
			case MareyPackage.STATION_TIME__TRACK:
				return track != TRACK_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (station: ");
		result.append(station);
		result.append(", arrival: ");
		result.append(arrival);
		result.append(", departure: ");
		result.append(departure);
		result.append(", track: ");
		result.append(track);
		result.append(')');
		return result.toString();
	}

} //StationTimeImpl
