/**
 */
package org.marey.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.marey.model.MareyPackage;
import org.marey.model.Publication;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Publication</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.impl.PublicationImpl#getAgency <em>Agency</em>}</li>
 *   <li>{@link org.marey.model.impl.PublicationImpl#getAgencyUrl <em>Agency Url</em>}</li>
 *   <li>{@link org.marey.model.impl.PublicationImpl#getTimeZone <em>Time Zone</em>}</li>
 *   <li>{@link org.marey.model.impl.PublicationImpl#getFirstDate <em>First Date</em>}</li>
 *   <li>{@link org.marey.model.impl.PublicationImpl#getLastDate <em>Last Date</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PublicationImpl extends MinimalEObjectImpl.Container implements Publication {
	/**
	 * The default value of the '{@link #getAgency() <em>Agency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAgency()
	 * @generated
	 * @ordered
	 */
	protected static final String AGENCY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAgency() <em>Agency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAgency()
	 * @generated
	 * @ordered
	 */
	protected String agency = AGENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getAgencyUrl() <em>Agency Url</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAgencyUrl()
	 * @generated
	 * @ordered
	 */
	protected static final String AGENCY_URL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAgencyUrl() <em>Agency Url</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAgencyUrl()
	 * @generated
	 * @ordered
	 */
	protected String agencyUrl = AGENCY_URL_EDEFAULT;

	/**
	 * The default value of the '{@link #getTimeZone() <em>Time Zone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeZone()
	 * @generated
	 * @ordered
	 */
	protected static final String TIME_ZONE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTimeZone() <em>Time Zone</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeZone()
	 * @generated
	 * @ordered
	 */
	protected String timeZone = TIME_ZONE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFirstDate() <em>First Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirstDate()
	 * @generated
	 * @ordered
	 */
	protected static final String FIRST_DATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFirstDate() <em>First Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirstDate()
	 * @generated
	 * @ordered
	 */
	protected String firstDate = FIRST_DATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLastDate() <em>Last Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLastDate()
	 * @generated
	 * @ordered
	 */
	protected static final String LAST_DATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLastDate() <em>Last Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLastDate()
	 * @generated
	 * @ordered
	 */
	protected String lastDate = LAST_DATE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PublicationImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MareyPackage.Literals.PUBLICATION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAgency() {
		return agency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAgency(String newAgency) {
		String oldAgency = agency;
		agency = newAgency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PUBLICATION__AGENCY, oldAgency, agency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAgencyUrl() {
		return agencyUrl;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAgencyUrl(String newAgencyUrl) {
		String oldAgencyUrl = agencyUrl;
		agencyUrl = newAgencyUrl;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PUBLICATION__AGENCY_URL, oldAgencyUrl, agencyUrl));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTimeZone() {
		return timeZone;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTimeZone(String newTimeZone) {
		String oldTimeZone = timeZone;
		timeZone = newTimeZone;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PUBLICATION__TIME_ZONE, oldTimeZone, timeZone));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFirstDate() {
		return firstDate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFirstDate(String newFirstDate) {
		String oldFirstDate = firstDate;
		firstDate = newFirstDate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PUBLICATION__FIRST_DATE, oldFirstDate, firstDate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLastDate() {
		return lastDate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLastDate(String newLastDate) {
		String oldLastDate = lastDate;
		lastDate = newLastDate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PUBLICATION__LAST_DATE, oldLastDate, lastDate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MareyPackage.PUBLICATION__AGENCY:
				return getAgency();
			case MareyPackage.PUBLICATION__AGENCY_URL:
				return getAgencyUrl();
			case MareyPackage.PUBLICATION__TIME_ZONE:
				return getTimeZone();
			case MareyPackage.PUBLICATION__FIRST_DATE:
				return getFirstDate();
			case MareyPackage.PUBLICATION__LAST_DATE:
				return getLastDate();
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
			case MareyPackage.PUBLICATION__AGENCY:
				setAgency((String)newValue);
				return;
			case MareyPackage.PUBLICATION__AGENCY_URL:
				setAgencyUrl((String)newValue);
				return;
			case MareyPackage.PUBLICATION__TIME_ZONE:
				setTimeZone((String)newValue);
				return;
			case MareyPackage.PUBLICATION__FIRST_DATE:
				setFirstDate((String)newValue);
				return;
			case MareyPackage.PUBLICATION__LAST_DATE:
				setLastDate((String)newValue);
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
			case MareyPackage.PUBLICATION__AGENCY:
				setAgency(AGENCY_EDEFAULT);
				return;
			case MareyPackage.PUBLICATION__AGENCY_URL:
				setAgencyUrl(AGENCY_URL_EDEFAULT);
				return;
			case MareyPackage.PUBLICATION__TIME_ZONE:
				setTimeZone(TIME_ZONE_EDEFAULT);
				return;
			case MareyPackage.PUBLICATION__FIRST_DATE:
				setFirstDate(FIRST_DATE_EDEFAULT);
				return;
			case MareyPackage.PUBLICATION__LAST_DATE:
				setLastDate(LAST_DATE_EDEFAULT);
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
			case MareyPackage.PUBLICATION__AGENCY:
				return AGENCY_EDEFAULT == null ? agency != null : !AGENCY_EDEFAULT.equals(agency);
			case MareyPackage.PUBLICATION__AGENCY_URL:
				return AGENCY_URL_EDEFAULT == null ? agencyUrl != null : !AGENCY_URL_EDEFAULT.equals(agencyUrl);
			case MareyPackage.PUBLICATION__TIME_ZONE:
				return TIME_ZONE_EDEFAULT == null ? timeZone != null : !TIME_ZONE_EDEFAULT.equals(timeZone);
			case MareyPackage.PUBLICATION__FIRST_DATE:
				return FIRST_DATE_EDEFAULT == null ? firstDate != null : !FIRST_DATE_EDEFAULT.equals(firstDate);
			case MareyPackage.PUBLICATION__LAST_DATE:
				return LAST_DATE_EDEFAULT == null ? lastDate != null : !LAST_DATE_EDEFAULT.equals(lastDate);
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
		result.append(" (agency: ");
		result.append(agency);
		result.append(", agencyUrl: ");
		result.append(agencyUrl);
		result.append(", timeZone: ");
		result.append(timeZone);
		result.append(", firstDate: ");
		result.append(firstDate);
		result.append(", lastDate: ");
		result.append(lastDate);
		result.append(')');
		return result.toString();
	}

} //PublicationImpl
